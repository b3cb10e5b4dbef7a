package dev.morula.runtime.doctor;

import dev.morula.runtime.link.Unserved;

/** The public API that is not served. {@code PublicApiIT} holds it against the linked framework. */
@Unserved(topic = "Media effects", methods = "android.media.effect.*")
@Unserved(
    topic = "Hardware buffers",
    methods = {"android.view.SurfaceControl$Transaction#(setBuffer|setBufferTransform)"})
@Unserved(
    topic = "Video and codecs",
    methods = {
      "android.media.(MediaParser|MediaSync|JetPlayer)#.*",
      "android.media.MediaCodec#(queueInputBuffers|queueSecureInputBuffers?|getOutputFrame|mapHardwareBuffer)",
      "android.media.MediaCodec$(LinearBlock|QueueRequest)#.*",
      "android.media.MediaExtractor#setMediaCas",
      "android.media.MediaMetadataRetriever#(getImageAtIndex|getPrimaryImage)"
    })
@Unserved(
    topic = "Cameras",
    methods = {"android.hardware.camera2.DngCreator#.*", "android.media.FaceDetector#.*"})
@Unserved(
    topic = "Editing a PDF",
    methods =
        "android.graphics.pdf.PdfRenderer(PreV)?$Page#(getImageContents|getFormWidget\\w+|applyEdit|\\w+Page(Annotation|Object)s?)")
@Unserved(
    topic = "Screen capture",
    methods = {"android.media.projection.MediaProjection(Manager)?#.*"})
@Unserved(
    topic = "DRM",
    methods = {
      "android.drm.DrmManagerClient.*",
      "android.media.(MediaDrm|MediaCrypto|MediaCas|MediaDescrambler)\\W.*",
      "android.media.MediaPlayer#(prepare|release)Drm"
    })
@Unserved(
    topic = "RenderScript",
    methods = {"android.renderscript.*"})
@Unserved(
    topic = "AppSearch, Health Connect, blobs, slices and people",
    methods = {
      "android.app.appsearch.(AppSearchManager|\\w+Session|SearchResults)#.*",
      "android.app.appfunctions.AppFunctionManager#.*",
      "android.health.connect.HealthConnectManager#.*",
      "android.app.blob.BlobStoreManager.*",
      "android.app.slice.(SliceManager#.*|SliceProvider#call)",
      "android.app.people.PeopleManager#.*"
    })
@Unserved(
    topic = "The Privacy Sandbox",
    methods = {"android.adservices.*", "android.app.sdksandbox.*"})
@Unserved(
    topic = "Backup",
    methods = {"android.app.backup.(?!BackupManager).*"})
@Unserved(
    topic = "Resource overlays",
    methods = {"android.content.om.OverlayManager#.*"})
@Unserved(
    topic = "IPsec and tethering",
    methods = {
      "android.net.(IpSec\\w+|TetheringManager)\\W.*",
      "android.net.SocketKeepalive#start",
      "android.net.VpnService#protect",
      "android.net.vcn.VcnManager#.*"
    })
@Unserved(
    topic = "HttpEngine and raw DNS",
    methods = {
      "android.net.http.(HttpEngine|BidirectionalStream|UploadDataSink|UrlRequest)\\W.*",
      "android.net.DnsResolver#rawQuery"
    })
@Unserved(
    topic = "The key chain and identity credentials",
    methods = {
      "android.security.KeyChain#.*",
      "android.app.admin.DevicePolicyManager#generateKeyPair",
      "android.security.keystore.KeyStoreManager#.*",
      "android.security.identity.*",
      "android.security.ConfirmationPrompt#.*"
    })
@Unserved(
    topic = "Calls and MMS",
    methods = {
      "android.telecom.TelecomManager#(acceptHandover|addCall|addNewIncomingCall|addNewIncomingConference|startConference)",
      "android.telephony.SmsManager#(download|send)MultimediaMessage"
    })
@Unserved(
    topic = "Account sessions",
    methods = {"android.accounts.AccountManager#finishSession"})
@Unserved(
    topic = "An admin's policies",
    methods = {
      "android.app.admin.DevicePolicyManager#(getCurrentFailedPasswordAttempts|[gs]et(Long|Short)SupportMessage|setMaximum\\w+|wipeData|wipeDevice)"
    })
@Unserved(
    topic = "An installer's rarer calls",
    methods = {
      "android.content.pm.PackageInstaller#\\w*InstallConstraints\\w*",
      "android.content.pm.PackageInstaller$Session#(setAppMetadata|removeSplit|requestChecksums|requestUserPreapproval|transfer)",
      "android.content.pm.PackageManager#(setApplicationCategoryHint|setInstallerPackageName|[gs]etMimeGroup|addPermission|addPermissionAsync|removePermission)"
    })
@Unserved(
    topic = "Profiling and ART's counters",
    methods = {
      "android.os.(ProfilingManager#.*|DropBoxManager#addData)",
      "android.app.UiAutomation#\\w+FrameStats",
      "android.app.ApplicationExitInfo#getTraceInputStream",
      "android.util.EventLog#readEvents",
      "android.view.SurfaceControl$OnJankDataListenerRegistration#(flush|removeAfter)"
    })
@Unserved(
    topic = "Embedded windows and accessibility overlays",
    methods = {
      "android.accessibilityservice.AccessibilityService#(attachAccessibilityOverlay\\w+|takeScreenshotOfWindow)",
      "android.view.WindowManager#(\\w+TrustedPresentationListener|transferTouchGesture|register\\w+SurfaceControlInputReceiver)",
      "android.view.SurfaceControl$Transaction#\\w+TrustedPresentationCallback",
      "android.view.View#generateDisplayHash",
      "android.widget.photopicker.*"
    })
@Unserved(
    topic = "System calls",
    methods = {
      "android.system.Os#(execve?|gai_strerror|getxattr|listxattr|prctl|recvmsg|sendmsg|setsid|tcdrain|tcsendbreak)",
      "android.os.Binder#joinThreadPool",
      "android.os.RecoverySystem#.*",
      "android.os.storage.StorageManager#(mountObb|openProxyFileDescriptor)",
      "android.content.res.ObbScanner#getObbInfo"
    })
final class UnservedApi {
  private UnservedApi() {}
}
