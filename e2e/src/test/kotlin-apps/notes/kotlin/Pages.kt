package test.notes

import android.app.Application
import android.os.Bundle
import android.view.View
import android.view.ViewGroup
import android.widget.EditText
import android.widget.TextView
import androidx.appcompat.app.AppCompatActivity
import androidx.core.view.allViews
import androidx.fragment.app.Fragment
import androidx.fragment.app.activityViewModels
import androidx.fragment.app.commit
import androidx.lifecycle.AndroidViewModel
import androidx.lifecycle.viewModelScope
import androidx.recyclerview.widget.DiffUtil
import androidx.recyclerview.widget.ListAdapter
import androidx.recyclerview.widget.RecyclerView
import com.google.android.material.snackbar.Snackbar
import java.io.FileDescriptor
import java.io.PrintWriter
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.launch
import kotlinx.coroutines.withContext

class MainActivity : AppCompatActivity(R.layout.main) {
    override fun onCreate(state: Bundle?) {
        super.onCreate(state)
        setSupportActionBar(findViewById(R.id.toolbar))
    }

    /** Tells the test what is on the screen, and where. */
    override fun dump(prefix: String, file: FileDescriptor?, out: PrintWriter, args: Array<String>?) {
        for (view in window.decorView.allViews.filter { it.isShown }) {
            val text = (view as? TextView)?.let { it.text.ifEmpty { it.hint } } ?: view.contentDescription ?: continue
            val (x, y) = IntArray(2).also(view::getLocationOnScreen)
            out.println("Shown <$text> ${x + view.width / 2} ${y + view.height / 2}")
        }
    }
}

class NotesModel(app: Application) : AndroidViewModel(app) {
    private val notebook = Notebook.of(app)
    val notes = notebook.all()

    fun add(text: String) = viewModelScope.launch { withContext(Dispatchers.IO) { notebook.add(text) } }
}

class ListPage : Fragment(R.layout.list) {
    private val model: NotesModel by activityViewModels()

    override fun onViewCreated(view: View, state: Bundle?) {
        val adapter = NoteAdapter()
        view.findViewById<RecyclerView>(R.id.notes).adapter = adapter
        model.notes.observe(viewLifecycleOwner) { notes -> adapter.submitList(notes.map { it.text }) }
        view.findViewById<View>(R.id.add).setOnClickListener {
            parentFragmentManager.commit {
                replace(R.id.page, EditPage())
                addToBackStack(null)
            }
        }
        view.findViewById<View>(R.id.sync).setOnClickListener { Sync.start(it.context, requireActivity().intent) }
        view.findViewById<View>(R.id.remind).setOnClickListener {
            Reminder.set(it.context)
            Snackbar.make(view, "Reminder set", Snackbar.LENGTH_SHORT).show()
        }
    }

    private inner class NoteAdapter : ListAdapter<String, RecyclerView.ViewHolder>(SameText) {
        override fun onCreateViewHolder(parent: ViewGroup, type: Int): RecyclerView.ViewHolder =
            object : RecyclerView.ViewHolder(layoutInflater.inflate(R.layout.note, parent, false)) {}

        override fun onBindViewHolder(holder: RecyclerView.ViewHolder, position: Int) {
            holder.itemView.findViewById<TextView>(R.id.text).text = getItem(position)
        }
    }

    private object SameText : DiffUtil.ItemCallback<String>() {
        override fun areItemsTheSame(old: String, new: String) = old == new

        override fun areContentsTheSame(old: String, new: String) = true
    }
}

class EditPage : Fragment(R.layout.edit) {
    private val model: NotesModel by activityViewModels()

    override fun onViewCreated(view: View, state: Bundle?) {
        view.findViewById<View>(R.id.save).setOnClickListener {
            model.add(view.findViewById<EditText>(R.id.draft).text.toString())
            parentFragmentManager.popBackStack()
        }
    }
}
