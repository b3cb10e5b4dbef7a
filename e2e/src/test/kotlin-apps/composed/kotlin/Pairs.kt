package test.composed

import android.Manifest
import android.content.pm.PackageManager
import android.content.res.Configuration
import android.location.LocationManager
import android.os.Bundle
import androidx.activity.ComponentActivity
import androidx.activity.compose.BackHandler
import androidx.activity.compose.setContent
import androidx.compose.foundation.isSystemInDarkTheme
import androidx.compose.foundation.layout.Column
import androidx.compose.foundation.layout.Row
import androidx.compose.foundation.layout.safeDrawingPadding
import androidx.compose.foundation.layout.width
import androidx.compose.material3.AlertDialog
import androidx.compose.material3.Button
import androidx.compose.material3.Checkbox
import androidx.compose.material3.Text
import androidx.compose.material3.TextField
import androidx.compose.runtime.Composable
import androidx.compose.runtime.MutableState
import androidx.compose.runtime.getValue
import androidx.compose.runtime.mutableStateOf
import androidx.compose.runtime.remember
import androidx.compose.runtime.saveable.rememberSaveable
import androidx.compose.runtime.setValue
import androidx.compose.ui.Modifier
import androidx.compose.ui.graphics.Color
import androidx.compose.ui.platform.LocalConfiguration
import androidx.compose.ui.platform.LocalContext
import androidx.compose.ui.unit.dp

/** Set only by a tap in the menu, so a new process has none. */
private var user: String? = null
private var cart: MutableList<String>? = null

/** The ten faults of the app "faults", in one activity. Each is told whether to be correct. */
private val pairs: Map<String, @Composable (Boolean) -> Unit> =
    mapOf(
        "Counter" to { Counter(it) },
        "Note" to { Note(it) },
        "Consent" to { Consent(it) },
        "Question" to { Question(it) },
        "Greeting" to { Greeting(it) },
        "Landscape" to { Landscape(it) },
        "Night" to { Night(it) },
        "Header" to { Header(it) },
        "Place" to { Place(it) },
        "Cart" to { Cart(it) },
    )

class MainActivity : ComponentActivity() {
    override fun onCreate(state: Bundle?) {
        super.onCreate(state)
        setContent {
            var page by rememberSaveable { mutableStateOf("Menu") }
            BackHandler(page != "Menu") { page = "Menu" }
            Column(Modifier.safeDrawingPadding()) {
                Text(page)
                pairs[page.removeSuffix("Twin")]?.invoke(page.endsWith("Twin")) ?: Menu { page = it }
            }
        }
    }
}

@Composable
private fun Menu(open: (String) -> Unit) {
    for (name in pairs.keys) {
        Row {
            for (page in listOf(name, name + "Twin")) {
                Button({ user = "Ada"; cart = mutableListOf(); open(page) }) { Text(page) }
            }
        }
    }
}

@Composable
private fun <T> state(saved: Boolean, first: T): MutableState<T> =
    if (saved) rememberSaveable { mutableStateOf(first) } else remember { mutableStateOf(first) }

@Composable
private fun Counter(correct: Boolean) {
    var count by state(correct, 0)
    Text("Count $count")
    Button({ count++ }) { Text("More") }
}

@Composable
private fun Note(correct: Boolean) {
    var note by state(correct, "")
    TextField(note, { note = it }, label = { Text("Remark") })
}

@Composable
private fun Consent(correct: Boolean) {
    var agreed by state(correct, false)
    Row {
        Checkbox(agreed, { agreed = it })
        Text("I agree")
    }
}

@Composable
private fun Question(correct: Boolean) {
    var asking by state(correct, false)
    Button({ asking = true }) { Text("Ask") }
    if (asking) {
        AlertDialog({ asking = false }, {}, title = { Text(if (correct) "QuestionTwin" else "Question") })
    }
}

@Composable
private fun Greeting(correct: Boolean) {
    val name by state(correct, user)
    Text("Hello, $name")
}

@Composable
private fun Landscape(correct: Boolean) {
    val hint = "Upright".takeIf { LocalConfiguration.current.orientation == Configuration.ORIENTATION_PORTRAIT }
    Text(if (correct) hint.orEmpty() else hint!!)
}

@Composable
private fun Night(correct: Boolean) {
    val colors = if (correct) arrayOf(Color.Black, Color.Gray) else arrayOf(Color.Black)
    Text("Coloured", color = colors[if (isSystemInDarkTheme()) 1 else 0])
}

@Composable
private fun Header(correct: Boolean) {
    val columns = maxOf((1.2f / LocalConfiguration.current.fontScale).toInt(), if (correct) 1 else 0)
    Text("Wide", Modifier.width((200 / columns).dp))
}

@Composable
private fun Place(correct: Boolean) {
    val context = LocalContext.current
    if (!correct || context.checkSelfPermission(Manifest.permission.ACCESS_FINE_LOCATION) == PackageManager.PERMISSION_GRANTED) {
        Text("At " + context.getSystemService(LocationManager::class.java).getLastKnownLocation("gps"))
    }
}

@Composable
private fun Cart(correct: Boolean) {
    Button({ (if (correct) cart ?: mutableListOf() else cart!!).add("tea") }) { Text("Buy") }
}
