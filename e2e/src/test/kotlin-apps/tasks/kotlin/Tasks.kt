package test.tasks

import android.os.Bundle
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
import androidx.compose.ui.graphics.Path
import androidx.compose.ui.geometry.Rect
import androidx.compose.ui.unit.dp

class MainActivity : ComponentActivity() {
    override fun onCreate(state: Bundle?) {
        super.onCreate(state)
        enableEdgeToEdge()
        // Walking a path is what makes Compose load its native library.
        check(Path().apply { addRect(Rect(0f, 0f, 1f, 1f)) }.iterator().hasNext())
        setContent { MaterialTheme(dynamicLightColorScheme(this)) { Tasks() } }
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
