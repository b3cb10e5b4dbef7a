package bench.compose

import android.os.Bundle
import androidx.activity.ComponentActivity
import androidx.activity.compose.setContent
import androidx.compose.foundation.clickable
import androidx.compose.foundation.layout.Column
import androidx.compose.foundation.layout.safeDrawingPadding
import androidx.compose.foundation.text.BasicText
import androidx.compose.foundation.text.BasicTextField
import androidx.compose.runtime.getValue
import androidx.compose.runtime.mutableStateOf
import androidx.compose.runtime.saveable.rememberSaveable
import androidx.compose.runtime.setValue
import androidx.compose.ui.Modifier

/** Greets the name that is typed. */
class Form : ComponentActivity() {
  override fun onCreate(state: Bundle?) {
    super.onCreate(state)
    setContent {
      var name by rememberSaveable { mutableStateOf("") }
      var loud by rememberSaveable { mutableStateOf(false) }
      var greeting by rememberSaveable { mutableStateOf("") }
      Column(Modifier.safeDrawingPadding()) {
        BasicTextField(name, { name = it })
        BasicText("Loud", Modifier.clickable { loud = !loud })
        BasicText("Greet", Modifier.clickable { greeting = "Hello, $name" + if (loud) "!" else "" })
        BasicText(greeting)
      }
    }
  }
}
