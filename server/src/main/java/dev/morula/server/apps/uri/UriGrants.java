package dev.morula.server.apps.uri;

import android.content.ClipData;
import android.content.ContentResolver;
import android.content.Intent;
import android.content.pm.PackageManager;
import android.content.pm.ProviderInfo;
import android.net.Uri;
import android.os.IBinder;
import android.os.PatternMatcher;
import android.os.UserHandle;
import com.android.internal.annotations.GuardedBy;
import dev.morula.runtime.sys.DeviceClock;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.packages.state.Permissions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The grants in force. A local service, safe on any thread. */
public final class UriGrants {
  private static final int READ = Intent.FLAG_GRANT_READ_URI_PERMISSION;
  private static final int WRITE = Intent.FLAG_GRANT_WRITE_URI_PERMISSION;

  /** The origin of a grant that needs no more checking. */
  private static final int CHECKED = -1;

  /** Asks a provider that decides for each URI, as MediaStore does. It waits for that app. */
  interface Providers {
    boolean allow(int uid, Uri uri, int mode);
  }

  /**
   * A grant of one mode, which ends with {@code owner} if it has one. It holds only if its provider
   * allows {@code origin}, the uid that first passed the URI on.
   */
  private record Grant(
      int uid,
      Uri uri,
      int mode,
      boolean prefix,
      boolean persistable,
      @Nullable IBinder owner,
      int origin) {
    static Grant of(PersistedGrants.Entry entry) {
      return new Grant(entry.uid(), entry.uri(), entry.mode(), entry.prefix(), true, null, CHECKED);
    }

    boolean covers(Uri other) {
      return prefix ? other.isPathPrefixMatch(uri) : other.equals(uri);
    }
  }

  private final PackageRegistry registry;

  @GuardedBy("this")
  private final Set<Grant> grants = new HashSet<>();

  private final PersistedGrants persisted;

  private final Providers providers;

  UriGrants(PackageRegistry registry, PersistedGrants persisted, Providers providers) {
    this.providers = providers;
    this.persisted = persisted;
    this.registry = registry;
    registry.addListener(
        change -> {
          if (change.erasesData()) {
            removeForGood(grant -> grant.uid() == change.uid() || isOrphanOr(change.uid(), grant));
          }
        });
  }

  private boolean isOrphanOr(int providerUid, Grant grant) {
    ProviderInfo provider = providerOf(grant.uri(), grant.uid());
    return provider == null || provider.applicationInfo.uid == providerUid;
  }

  /** Whether grants give the uid every mode in {@code modeFlags}. Not for the loop. */
  public boolean allow(int uid, Uri uri, int modeFlags) {
    List<Grant> held = heldBy(uid);
    return modesIn(modeFlags)
        .allMatch(
            mode ->
                held.stream()
                    .anyMatch(grant -> grant.mode() == mode && grant.covers(uri) && holds(grant)));
  }

  /** Whether the uid may use the URI, by a grant or by its own permissions. Not for the loop. */
  public boolean allowsFully(int uid, Uri uri, int modeFlags) {
    ProviderInfo provider = providerOf(uri, uid);
    return provider != null
        && modesIn(modeFlags)
            .allMatch(
                mode ->
                    hasDirectAccess(provider, uri, uid, mode)
                        || allow(uid, uri, mode)
                        || (provider.forceUriPermissions && providers.allow(uid, uri, mode)));
  }

  private boolean holds(Grant grant) {
    return grant.origin() == CHECKED || providers.allow(grant.origin(), grant.uri(), grant.mode());
  }

  /** Whether the uid has any grant under an authority, and so may reach its provider. */
  public boolean reach(int uid, String authority) {
    return heldBy(uid).stream().anyMatch(grant -> authority.equals(grant.uri().getAuthority()));
  }

  private synchronized List<Grant> heldBy(int uid) {
    return Stream.concat(
            grants.stream().filter(grant -> grant.uid() == uid), persisted.of(uid).map(Grant::of))
        .toList();
  }

  /** Keeps a grant that was offered as persistable, beyond its owner and over reboots. */
  void persist(int uid, Uri uri, int modeFlags) {
    List<Grant> offered =
        heldBy(uid).stream()
            .filter(
                grant ->
                    grant.persistable()
                        && grant.uri().equals(uri)
                        && (grant.mode() & modeFlags) != 0
                        && holds(grant))
            .toList();
    if (!modesIn(modeFlags)
        .allMatch(mode -> offered.stream().anyMatch(grant -> grant.mode() == mode))) {
      throw new SecurityException(
          "No persistable permission grants found for UID "
              + uid
              + " and Uri "
              + uri.toSafeString());
    }
    offered.forEach(
        grant ->
            persisted.add(
                new PersistedGrants.Entry(
                    uid, grant.mode(), grant.prefix(), uri, DeviceClock.currentTimeMillis())));
  }

  void unpersist(int uid, Uri uri, int modeFlags) {
    if (heldBy(uid).stream().noneMatch(grant -> grant.uri().equals(uri))) {
      throw new SecurityException(
          "No permission grants found for UID " + uid + " and Uri " + uri.toSafeString());
    }
    persisted.removeIf(
        entry -> entry.uid() == uid && entry.uri().equals(uri) && (entry.mode() & modeFlags) != 0);
  }

  List<PersistedGrants.Entry> persistedFor(int uid) {
    return persisted.of(uid).toList();
  }

  /** What others have taken of the URIs of this uid's providers. */
  List<PersistedGrants.Entry> persistedFrom(int uid) {
    return persisted
        .all()
        .filter(
            entry ->
                Stream.ofNullable(providerOf(entry.uri(), entry.uid()))
                    .anyMatch(provider -> provider.applicationInfo.uid == uid))
        .toList();
  }

  /** Throws unless the sender may pass on the URIs that an intent's flags say it does. */
  public void enforceCanGrant(Intent intent, int senderUid, int targetUid) {
    urisIn(intent).forEach(uri -> needed(senderUid, targetUid, uri, intent.getFlags(), null));
  }

  /** Grants what an intent carries, until {@link #release}. */
  public void grant(Intent intent, int senderUid, int targetUid, IBinder owner) {
    urisIn(intent).forEach(uri -> grant(senderUid, targetUid, uri, intent.getFlags(), owner));
  }

  public void grant(int senderUid, int targetUid, Uri uri, int modeFlags, @Nullable IBinder owner) {
    List<Grant> needed = needed(senderUid, targetUid, uri, modeFlags, owner);
    synchronized (this) {
      grants.addAll(needed);
    }
    ProviderInfo provider = providerOf(uri, senderUid);
    if (provider != null && Intent.isAccessUriMode(modeFlags)) {
      registry.makeVisible(targetUid, provider.applicationInfo.uid);
    }
  }

  public void release(IBinder owner) {
    removeIf(grant -> owner.equals(grant.owner()));
  }

  /**
   * A URI's owner revokes it, and everything below it, from others; anybody else only from itself.
   */
  public void revoke(int callerUid, IntPredicate targets, Uri uri, int modeFlags) {
    ProviderInfo provider = providerOf(uri, callerUid);
    boolean owns =
        provider != null
            && modesIn(modeFlags).allMatch(mode -> hasDirectAccess(provider, uri, callerUid, mode));
    removeForGood(
        grant ->
            (owns ? targets.test(grant.uid()) : grant.uid() == callerUid)
                && (grant.mode() & modeFlags) != 0
                && grant.uri().isPathPrefixMatch(uri));
  }

  private void removeForGood(Predicate<Grant> test) {
    removeIf(test);
    persisted.removeIf(entry -> test.test(Grant.of(entry)));
  }

  private synchronized void removeIf(Predicate<Grant> test) {
    grants.removeIf(test);
  }

  private List<Grant> needed(
      int senderUid, int targetUid, Uri uri, int modeFlags, @Nullable IBinder owner) {
    ProviderInfo provider = providerOf(uri, senderUid);
    boolean persistable = (modeFlags & Intent.FLAG_GRANT_PERSISTABLE_URI_PERMISSION) != 0;
    List<Grant> needed = new ArrayList<>();
    for (int mode : modesIn(modeFlags).toArray()) {
      if (provider == null
          || (hasDirectAccess(provider, uri, targetUid, mode)
              && !(persistable && isGrantable(provider, uri)))) {
        continue;
      }
      if (!isGrantable(provider, uri)) {
        throw new SecurityException(
            "Provider "
                + provider.packageName
                + "/"
                + provider.name
                + " does not allow granting of Uri permissions (uri "
                + uri
                + ")");
      }
      boolean direct = hasDirectAccess(provider, uri, senderUid, mode);
      List<Grant> held =
          heldBy(senderUid).stream()
              .filter(grant -> grant.mode() == mode && grant.covers(uri))
              .toList();
      if (!direct && held.isEmpty() && !provider.forceUriPermissions) {
        throw new SecurityException(
            "UID " + senderUid + " does not have permission to " + uri + " [user 0]");
      }
      needed.add(
          new Grant(
              targetUid,
              uri,
              mode,
              (modeFlags & Intent.FLAG_GRANT_PREFIX_URI_PERMISSION) != 0,
              persistable && (direct || held.stream().anyMatch(Grant::persistable)),
              owner,
              direct ? CHECKED : held.stream().mapToInt(Grant::origin).min().orElse(senderUid)));
    }
    return needed;
  }

  private boolean hasDirectAccess(ProviderInfo provider, Uri uri, int uid, int mode) {
    if (provider.forceUriPermissions) {
      return UserHandle.isCore(uid) || UserHandle.isSameApp(uid, provider.applicationInfo.uid);
    }
    Permissions permissions = registry.snapshot().permissions();
    String whole = mode == READ ? provider.readPermission : provider.writePermission;
    List<String> ofPath =
        Stream.ofNullable(provider.pathPermissions)
            .flatMap(Stream::of)
            .filter(it -> it.match(uri.getPath()))
            .map(it -> mode == READ ? it.getReadPermission() : it.getWritePermission())
            .filter(Objects::nonNull)
            .toList();
    // A path's permission is a second way in, and closes a provider that is otherwise open.
    return ((whole != null || ofPath.isEmpty()) && permissions.denial(provider, whole, uid) == null)
        || ofPath.stream().anyMatch(it -> permissions.denial(provider, it, uid) == null);
  }

  private static boolean isGrantable(ProviderInfo provider, Uri uri) {
    PatternMatcher[] patterns = provider.uriPermissionPatterns;
    return provider.grantUriPermissions
        && (patterns == null
            || patterns.length == 0
            || Stream.of(patterns).anyMatch(pattern -> pattern.match(uri.getPath())));
  }

  private @Nullable ProviderInfo providerOf(Uri uri, int uid) {
    return ContentResolver.SCHEME_CONTENT.equals(uri.getScheme())
        ? registry
            .snapshot(UserHandle.getUserId(uid))
            .provider(
                uri.getAuthority(),
                PackageManager.MATCH_DIRECT_BOOT_AWARE | PackageManager.MATCH_DIRECT_BOOT_UNAWARE)
        : null;
  }

  private static IntStream modesIn(int modeFlags) {
    return IntStream.of(READ, WRITE).filter(mode -> (modeFlags & mode) != 0);
  }

  private static List<Uri> urisIn(Intent intent) {
    List<Uri> uris = new ArrayList<>();
    if (Intent.isAccessUriMode(intent.getFlags())) {
      uris.add(intent.getData());
      ClipData clip = intent.getClipData();
      for (int i = 0; clip != null && i < clip.getItemCount(); i++) {
        uris.add(clip.getItemAt(i).getUri());
      }
      uris.removeIf(Objects::isNull);
    }
    return uris;
  }
}
