package dev.morula.documents;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import android.app.Activity;
import android.app.AlertDialog;
import android.content.ActivityNotFoundException;
import android.content.Intent;
import android.content.SharedPreferences;
import android.content.pm.PackageManager;
import android.net.Uri;
import android.os.Bundle;
import android.provider.DocumentsContract;
import android.provider.DocumentsContract.Document;
import android.util.Log;
import android.view.Menu;
import android.view.View;
import android.view.ViewGroup;
import android.widget.Button;
import android.widget.EditText;
import android.widget.FrameLayout;
import android.widget.ListView;
import android.widget.SearchView;
import android.widget.TextView;
import android.widget.Toast;
import android.widget.Toolbar;
import android.window.OnBackInvokedDispatcher;
import com.android.documentsui.R;
import dev.morula.documents.Request.Action;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The screen on which the user opens, saves or chooses a folder. */
@SuppressWarnings("NullAway.Init") // Its parts are made in onCreate.
public final class PickActivity extends Activity implements Browser.Screen {
  private static final String PLACE = "place";
  private static final String NAME = "name";

  private Request request;
  private Browser browser;
  private DocList docs;
  private Drawer drawer;
  private Toolbar toolbar;
  private EditText name;
  private Button confirm;

  /** The file that the user has tapped, to save over it. */
  private @Nullable Doc replaced;

  @Override
  protected void onCreate(@Nullable Bundle state) {
    super.onCreate(state);
    setContentView(R.layout.pick);
    request = Request.of(getIntent());
    browser = new Browser(this, request, this);
    drawer = new Drawer(this, request);
    docs = new DocList(this, request);
    setUpList();
    setUpToolbar();
    setUpFooter(
        state != null ? state.getString(NAME) : getIntent().getStringExtra(Intent.EXTRA_TITLE));
    requireViewById(R.id.action_button).setOnClickListener(view -> askForNewFolder());
    getOnBackInvokedDispatcher()
        .registerOnBackInvokedCallback(OnBackInvokedDispatcher.PRIORITY_DEFAULT, this::back);
    if (state != null) {
      browser.start(null, state.getString(PLACE, ""));
    } else {
      browser.start(
          request.initialUri(),
          request.action() == Action.BROWSE
              ? ""
              : requireNonNull(lastPlaces().getString(caller(), "")));
    }
  }

  @Override
  protected void onSaveInstanceState(Bundle state) {
    super.onSaveInstanceState(state);
    state.putString(PLACE, browser.place().encoded());
    state.putString(NAME, name.getText().toString());
  }

  @Override
  protected void onDestroy() {
    super.onDestroy();
    browser.close();
  }

  private void setUpList() {
    ListView list = requireViewById(R.id.dir_list);
    list.setAdapter(docs);
    list.setEmptyView(requireViewById(R.id.message));
    list.setOnItemClickListener(
        (parent, view, position, id) -> tapped(requireNonNull(docs.getItem(position))));
    list.setOnItemLongClickListener(
        (parent, view, position, id) ->
            request.opensFiles() && toggle(requireNonNull(docs.getItem(position))));
  }

  private void setUpToolbar() {
    toolbar = requireViewById(R.id.toolbar);
    toolbar.inflateMenu(R.menu.pick);
    toolbar.setNavigationOnClickListener(
        view -> {
          if (docs.selected.isEmpty()) {
            drawer.setOpen(true);
          } else {
            back();
          }
        });
    toolbar.setOnMenuItemClickListener(
        item -> {
          if (item.getItemId() == R.id.action_menu_select) {
            deliver(List.copyOf(docs.selected));
          } else if (item.getItemId() == R.id.option_menu_create_dir) {
            askForNewFolder();
          }
          return true;
        });
    ((SearchView)
            requireNonNull(toolbar.getMenu().findItem(R.id.option_menu_search).getActionView()))
        .setOnQueryTextListener(
            new SearchView.OnQueryTextListener() {
              @Override
              public boolean onQueryTextChange(String text) {
                browser.search(text);
                return true;
              }

              @Override
              public boolean onQueryTextSubmit(String text) {
                return true;
              }
            });
    showToolbar();
  }

  private void setUpFooter(@Nullable String suggested) {
    boolean saves = request.action() == Action.CREATE;
    View footer = requireViewById(R.id.container_save);
    footer.setVisibility(saves || request.action() == Action.TREE ? View.VISIBLE : View.GONE);
    name = footer.requireViewById(android.R.id.title);
    // The rows' titles have the same id, and so would share its saved state.
    name.setSaveEnabled(false);
    name.setText(suggested);
    name.setVisibility(saves ? View.VISIBLE : View.GONE);
    confirm = footer.requireViewById(android.R.id.button1);
    confirm.setText(saves ? R.string.save : R.string.use_folder);
    confirm.setEnabled(false);
    confirm.setOnClickListener(
        view -> {
          Doc folder = browser.place().folder();
          if (folder != null && saves) {
            save(folder);
          } else if (folder != null) {
            askForTree(folder);
          }
        });
  }

  @Override
  public void showRoots(List<Root> roots) {
    drawer.show(
        roots, root -> root.ifPresentOrElse(browser::open, () -> browser.open(Place.RECENT)));
  }

  @Override
  public void show(Place place, List<Doc> listed, String message) {
    docs.setNotifyOnChange(false);
    docs.clear();
    docs.addAll(listed);
    docs.selected.retainAll(listed.stream().map(Doc::uri).collect(Collectors.toSet()));
    docs.notifyDataSetChanged();
    this.<TextView>requireViewById(R.id.message).setText(message);
    ViewGroup crumbs = requireViewById(R.id.horizontal_breadcrumb);
    crumbs.removeAllViews();
    for (Doc folder : place.folders()) {
      var crumb = (TextView) getLayoutInflater().inflate(R.layout.breadcrumb, crumbs, false);
      crumb.setText(folder.name());
      crumbs.addView(crumb);
      int depth = crumbs.getChildCount();
      crumb.setOnClickListener(view -> browser.open(place.upTo(depth)));
    }
    Doc folder = place.folder();
    boolean blocked =
        request.action() == Action.TREE
            && folder != null
            && folder.has(Document.FLAG_DIR_BLOCKS_OPEN_DOCUMENT_TREE);
    requireViewById(R.id.message_container).setVisibility(blocked ? View.VISIBLE : View.GONE);
    confirm.setEnabled(
        folder != null
            && (request.action() == Action.TREE
                ? !blocked
                : folder.has(Document.FLAG_DIR_SUPPORTS_CREATE)));
    showToolbar();
  }

  private void showToolbar() {
    Doc folder = browser.place().folder();
    Root root = browser.place().root();
    boolean selecting = !docs.selected.isEmpty();
    toolbar.setTitle(
        selecting
            ? getString(R.string.selected, docs.selected.size())
            : folder != null
                ? folder.name()
                : getString(request.opensFiles() ? R.string.recent : R.string.app_name));
    toolbar.setNavigationIcon(selecting ? R.drawable.close : R.drawable.menu);
    toolbar.setNavigationContentDescription(selecting ? R.string.cancel : R.string.show_roots);
    Menu menu = toolbar.getMenu();
    menu.findItem(R.id.action_menu_select).setVisible(selecting);
    menu.findItem(R.id.option_menu_search)
        .setVisible(
            !selecting
                && request.opensFiles()
                && (root == null || root.has(DocumentsContract.Root.FLAG_SUPPORTS_SEARCH)));
    menu.findItem(R.id.option_menu_create_dir)
        .setVisible(
            !request.opensFiles()
                && folder != null
                && folder.has(Document.FLAG_DIR_SUPPORTS_CREATE));
  }

  private void back() {
    int depth = browser.place().folders().size();
    if (drawer.isOpen()) {
      drawer.setOpen(false);
    } else if (!docs.selected.isEmpty()) {
      docs.selected.clear();
      docs.notifyDataSetChanged();
      showToolbar();
    } else if (toolbar.hasExpandedActionView()) {
      toolbar.collapseActionView();
    } else if (depth > 1) {
      browser.open(browser.place().upTo(depth - 1));
    } else {
      finish();
    }
  }

  private void tapped(Doc doc) {
    if (!docs.selected.isEmpty()) {
      toggle(doc);
    } else if (doc.isFolder()) {
      replaced = null;
      toolbar.collapseActionView();
      browser.open(browser.place().into(doc));
    } else if (request.action() == Action.CREATE) {
      replaced = doc;
      name.setText(doc.name());
    } else if (request.opensFiles()) {
      deliver(List.of(doc.uri()));
    } else {
      try {
        startActivity(
            new Intent(Intent.ACTION_VIEW)
                .setDataAndType(doc.uri(), doc.mimeType())
                .addFlags(Intent.FLAG_GRANT_READ_URI_PERMISSION));
      } catch (ActivityNotFoundException e) {
        complain(R.string.cannot_open);
      }
    }
  }

  private boolean toggle(Doc doc) {
    if (!doc.isFolder() && !docs.selected.remove(doc.uri())) {
      if (!request.takesMany()) {
        docs.selected.clear();
      }
      docs.selected.add(doc.uri());
    }
    docs.notifyDataSetChanged();
    showToolbar();
    return true;
  }

  private void save(Doc folder) {
    String typed = name.getText().toString();
    Doc old = replaced;
    if (old != null && old.name().equals(typed) && docs.getPosition(old) >= 0) {
      ask(
          getString(R.string.overwrite, typed),
          null,
          android.R.string.ok,
          () -> deliver(List.of(old.uri())));
      return;
    }
    confirm.setEnabled(false);
    browser.ask(
        () ->
            browser.providers.create(
                folder, requireNonNullElse(getIntent().getType(), "*/*"), typed),
        created -> deliver(List.of(created.uri())),
        cause -> {
          confirm.setEnabled(true);
          complain(R.string.cannot_save);
        });
  }

  private void askForTree(Doc folder) {
    CharSequence app = caller();
    try {
      app = getPackageManager().getApplicationInfo(caller(), 0).loadLabel(getPackageManager());
    } catch (PackageManager.NameNotFoundException e) {
      Log.w("DocumentsUI", "No app waits for the result: " + e);
    }
    ask(
        getString(R.string.tree_title, app, folder.name()),
        getString(R.string.tree_message, app, folder.name()),
        R.string.allow,
        () -> deliver(List.of(folder.asTree())));
  }

  private void ask(String title, @Nullable String message, int yes, Runnable agreed) {
    new AlertDialog.Builder(this)
        .setTitle(title)
        .setMessage(message)
        .setPositiveButton(yes, (dialog, which) -> agreed.run())
        .setNegativeButton(android.R.string.cancel, null)
        .show();
  }

  private void askForNewFolder() {
    Place place = browser.place();
    Doc folder = place.folder();
    if (folder == null) {
      return;
    }
    var field = new EditText(this);
    field.setId(android.R.id.text1);
    field.setHint(R.string.folder_name);
    field.setSingleLine();
    field.requestFocus();
    int margin = (int) (20 * getResources().getDisplayMetrics().density);
    var padded = new FrameLayout(this);
    padded.setPadding(margin, margin / 2, margin, 0);
    padded.addView(field);
    new AlertDialog.Builder(this)
        .setTitle(R.string.new_folder)
        .setView(padded)
        .setPositiveButton(
            android.R.string.ok,
            (dialog, which) -> {
              String typed = field.getText().toString();
              browser.ask(
                  () -> browser.providers.create(folder, Document.MIME_TYPE_DIR, typed),
                  created -> browser.open(place.into(created)),
                  cause -> complain(R.string.cannot_create_folder));
            })
        .setNegativeButton(android.R.string.cancel, null)
        .show();
  }

  private void complain(int message) {
    Toast.makeText(this, message, Toast.LENGTH_SHORT).show();
  }

  private void deliver(List<Uri> uris) {
    lastPlaces().edit().putString(caller(), browser.place().encoded()).apply();
    setResult(RESULT_OK, request.resultOf(uris));
    finish();
  }

  private String caller() {
    return requireNonNullElse(getCallingPackage(), "");
  }

  private SharedPreferences lastPlaces() {
    return getPreferences(MODE_PRIVATE);
  }
}
