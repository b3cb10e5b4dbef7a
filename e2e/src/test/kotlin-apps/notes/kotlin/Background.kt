package test.notes

import android.app.AlarmManager
import android.app.PendingIntent
import android.content.BroadcastReceiver
import android.content.Context
import android.content.Intent
import android.util.Base64
import androidx.core.app.NotificationChannelCompat
import androidx.core.app.NotificationCompat
import androidx.core.app.NotificationManagerCompat
import androidx.work.Constraints
import androidx.work.CoroutineWorker
import androidx.work.NetworkType
import androidx.work.OneTimeWorkRequestBuilder
import androidx.work.WorkManager
import androidx.work.WorkerParameters
import androidx.work.workDataOf
import java.security.KeyStore
import java.security.cert.CertificateFactory
import javax.net.ssl.SSLContext
import javax.net.ssl.TrustManagerFactory
import javax.net.ssl.X509TrustManager
import okhttp3.OkHttpClient
import okhttp3.Request

/** Fetches a note from the server that the activity's intent names, with the certificate to trust. */
class Sync(context: Context, parameters: WorkerParameters) : CoroutineWorker(context, parameters) {
    override suspend fun doWork(): Result {
        val encoded = Base64.decode(inputData.getString("certificate"), Base64.DEFAULT)
        val trusted = KeyStore.getInstance(KeyStore.getDefaultType()).apply {
            load(null)
            setCertificateEntry("server", CertificateFactory.getInstance("X.509").generateCertificate(encoded.inputStream()))
        }
        val trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm()).apply { init(trusted) }
        val tls = SSLContext.getInstance("TLS").apply { init(null, trust.trustManagers, null) }
        val client = OkHttpClient.Builder().sslSocketFactory(tls.socketFactory, trust.trustManagers[0] as X509TrustManager).build()
        client.newCall(Request.Builder().url(inputData.getString("url")!!).build()).execute().use {
            Notebook.of(applicationContext).add(it.body!!.string())
        }
        return Result.success()
    }

    companion object {
        fun start(context: Context, server: Intent) = WorkManager.getInstance(context).enqueue(
            OneTimeWorkRequestBuilder<Sync>()
                .setInputData(workDataOf("url" to server.getStringExtra("url"), "certificate" to server.getStringExtra("certificate")))
                .setConstraints(Constraints(NetworkType.CONNECTED))
                .build()
        )
    }
}

class Reminder : BroadcastReceiver() {
    override fun onReceive(context: Context, intent: Intent) {
        val manager = NotificationManagerCompat.from(context)
        manager.createNotificationChannel(
            NotificationChannelCompat.Builder("reminders", NotificationManagerCompat.IMPORTANCE_DEFAULT).setName("Reminders").build()
        )
        manager.notify(
            1,
            NotificationCompat.Builder(context, "reminders")
                .setSmallIcon(android.R.drawable.ic_popup_reminder)
                .setContentTitle("Read your notes")
                .build(),
        )
    }

    companion object {
        fun set(context: Context) = context.getSystemService(AlarmManager::class.java).set(
            AlarmManager.RTC_WAKEUP,
            System.currentTimeMillis(),
            PendingIntent.getBroadcast(context, 0, Intent(context, Reminder::class.java), PendingIntent.FLAG_IMMUTABLE),
        )
    }
}
