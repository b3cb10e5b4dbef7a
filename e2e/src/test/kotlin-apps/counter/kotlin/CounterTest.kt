package test.counter

import androidx.compose.foundation.clickable
import androidx.compose.foundation.layout.Column
import androidx.compose.foundation.text.BasicText
import androidx.compose.foundation.text.BasicTextField
import androidx.compose.runtime.mutableStateOf
import androidx.compose.ui.Modifier
import androidx.compose.ui.test.assertIsDisplayed
import androidx.compose.ui.test.hasSetTextAction
import androidx.compose.ui.test.junit4.createComposeRule
import androidx.compose.ui.test.onNodeWithText
import androidx.compose.ui.test.performClick
import androidx.compose.ui.test.performTextInput
import org.junit.Before
import org.junit.Rule
import org.junit.Test

class CounterTest {
  @get:Rule val compose = createComposeRule()

  private val count = mutableStateOf(0)
  private val name = mutableStateOf("")

  @Before
  fun show() =
    compose.setContent {
      Column {
        BasicText("${name.value}: ${count.value}", Modifier.clickable { count.value++ })
        BasicTextField(name.value, { name.value = it })
      }
    }

  @Test
  fun passesClickingAndTyping() {
    compose.onNode(hasSetTextAction()).performTextInput("Ada")
    compose.onNodeWithText("Ada: 0").performClick()
    compose.onNodeWithText("Ada: 1").assertIsDisplayed()
  }

  @Test
  fun fails() {
    compose.onNodeWithText("Nobody").assertIsDisplayed()
  }
}
