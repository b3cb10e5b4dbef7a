package bench.compose

import androidx.compose.ui.test.assertIsDisplayed
import androidx.compose.ui.test.hasSetTextAction
import androidx.compose.ui.test.junit4.createAndroidComposeRule
import androidx.compose.ui.test.onNodeWithText
import androidx.compose.ui.test.performClick
import androidx.compose.ui.test.performTextReplacement
import androidx.test.ext.junit.runners.AndroidJUnit4
import org.junit.Rule
import org.junit.Test
import org.junit.runner.RunWith

/** Four tests, each with a new activity. Nine subclasses make them forty. */
@RunWith(AndroidJUnit4::class)
open class FormTest {
  @get:Rule val compose = createAndroidComposeRule<Form>()

  @Test
  fun greets() {
    greet("Ada")
    compose.onNodeWithText("Hello, Ada").assertIsDisplayed()
  }

  @Test
  fun greetsLoudly() {
    compose.onNodeWithText("Loud").performClick()
    greet("Grace")
    compose.onNodeWithText("Hello, Grace!").assertIsDisplayed()
  }

  @Test
  fun keepsTheGreeting() {
    greet("Edsger")
    compose.activityRule.scenario.recreate()
    compose.onNodeWithText("Hello, Edsger").assertIsDisplayed()
  }

  @Test
  fun showsTheButton() {
    compose.onNodeWithText("Greet").assertIsDisplayed()
  }

  private fun greet(name: String) {
    compose.onNode(hasSetTextAction()).performTextReplacement(name)
    compose.onNodeWithText("Greet").performClick()
  }

  class Again1 : FormTest()

  class Again2 : FormTest()

  class Again3 : FormTest()

  class Again4 : FormTest()

  class Again5 : FormTest()

  class Again6 : FormTest()

  class Again7 : FormTest()

  class Again8 : FormTest()

  class Again9 : FormTest()
}
