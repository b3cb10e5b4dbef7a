package test.tasks

import android.os.Bundle
import android.view.inspector.WindowInspector
import androidx.activity.ComponentActivity
import androidx.activity.compose.setContent
import androidx.activity.enableEdgeToEdge
import androidx.compose.foundation.layout.Column
import androidx.compose.foundation.layout.Row
import androidx.compose.foundation.layout.fillMaxWidth
import androidx.compose.foundation.layout.padding
import androidx.compose.foundation.lazy.LazyColumn
import androidx.compose.foundation.lazy.items
import androidx.compose.material3.AlertDialog
import androidx.compose.material3.Button
import androidx.compose.material3.ElevatedCard
import androidx.compose.material3.ExperimentalMaterial3Api
import androidx.compose.material3.MaterialTheme
import androidx.compose.material3.OutlinedTextField
import androidx.compose.material3.Scaffold
import androidx.compose.material3.Text
import androidx.compose.material3.TextButton
import androidx.compose.material3.TopAppBar
import androidx.compose.material3.dynamicLightColorScheme
import androidx.compose.runtime.Composable
import androidx.compose.runtime.getValue
import androidx.compose.runtime.mutableStateOf
import androidx.compose.runtime.saveable.rememberSaveable
import androidx.compose.runtime.setValue
import androidx.compose.ui.Alignment
import androidx.compose.ui.Modifier
import androidx.compose.ui.geometry.Rect
import androidx.compose.ui.graphics.Path
import androidx.compose.ui.platform.ViewRootForTest
import androidx.compose.ui.semantics.SemanticsProperties
import androidx.compose.ui.semantics.getAllSemanticsNodes
import androidx.compose.ui.semantics.getOrNull
import androidx.compose.ui.unit.dp
import androidx.core.view.allViews
import java.io.FileDescriptor
import java.io.PrintWriter

class MainActivity : ComponentActivity() {
    override fun onCreate(state: Bundle?) {
        super.onCreate(state)
        enableEdgeToEdge()
        // Walking a path is what makes Compose load its native library.
        check(Path().apply { addRect(Rect(0f, 0f, 1f, 1f)) }.iterator().hasNext())
        setContent { MaterialTheme(dynamicLightColorScheme(this)) { Tasks() } }
    }

    /** Tells the test what is on the screen, and where. */
    override fun dump(prefix: String, file: FileDescriptor?, out: PrintWriter, args: Array<String>?) {
        val roots = WindowInspector.getGlobalWindowViews().last().allViews.filterIsInstance<ViewRootForTest>()
        for (node in roots.flatMap { it.semanticsOwner.getAllSemanticsNodes(mergingEnabled = false) }) {
            val text = node.config.getOrNull(SemanticsProperties.EditableText)
                ?: node.config.getOrNull(SemanticsProperties.Text)?.first() ?: continue
            val (x, y) = node.positionOnScreen
            out.println("Shown <$text> ${x.toInt() + node.size.width / 2} ${y.toInt() + node.size.height / 2}")
        }
    }
}

@OptIn(ExperimentalMaterial3Api::class)
@Composable
fun Tasks() {
    var tasks by rememberSaveable { mutableStateOf(List(100) { "Task ${it + 1}" }) }
    var draft by rememberSaveable { mutableStateOf("") }
    var doomed by rememberSaveable { mutableStateOf<String?>(null) }
    Scaffold(topBar = { TopAppBar(title = { Text("${tasks.size} tasks") }) }) { insets ->
        Column(Modifier.padding(insets).padding(horizontal = 16.dp)) {
            Row(verticalAlignment = Alignment.CenterVertically) {
                OutlinedTextField(draft, { draft = it }, Modifier.weight(1f), label = { Text("New task") })
                Button({ tasks = listOf(draft) + tasks; draft = "" }, Modifier.padding(start = 8.dp)) { Text("Add") }
            }
            LazyColumn {
                items(tasks) { task ->
                    ElevatedCard({ doomed = task }, Modifier.fillMaxWidth().padding(vertical = 4.dp)) {
                        Text(task, Modifier.padding(16.dp))
                    }
                }
            }
        }
    }
    doomed?.let { task ->
        AlertDialog(
            onDismissRequest = { doomed = null },
            title = { Text("Delete $task?") },
            confirmButton = { TextButton({ tasks = tasks - task; doomed = null }) { Text("Delete") } },
            dismissButton = { TextButton({ doomed = null }) { Text("Keep") } },
        )
    }
}
