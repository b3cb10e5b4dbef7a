/**
 * The provider behind {@code DownloadManager}. A download is a row, which only the app that asked
 * for it sees. While it is unfinished, a persisted job with the row's id waits for the network and
 * fetches it, so a download outlives this process and a reboot.
 */
@NullMarked
package dev.morula.downloads;

import org.jspecify.annotations.NullMarked;
