package dev.morula.dex.workload;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.collect.ImmutableSortedSet;
import com.google.common.collect.Sets;
import com.google.common.collect.TreeMultimap;
import com.google.common.hash.Hashing;
import com.google.common.io.BaseEncoding;
import com.google.common.math.BigIntegerMath;
import com.google.common.util.concurrent.Futures;
import com.google.common.util.concurrent.MoreExecutors;
import com.google.common.util.concurrent.SettableFuture;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParser;
import com.google.gson.reflect.TypeToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import kotlin.collections.CollectionsKt;
import kotlin.coroutines.EmptyCoroutineContext;
import kotlin.random.RandomKt;
import kotlin.sequences.SequencesKt;
import kotlin.text.Regex;
import kotlin.text.StringsKt;
import kotlinx.coroutines.BuildersKt;
import kotlinx.coroutines.channels.BufferOverflow;
import kotlinx.coroutines.flow.FlowKt;
import okhttp3.Cookie;
import okhttp3.HttpUrl;
import okhttp3.MediaType;
import okhttp3.MultipartBody;
import okio.Buffer;
import okio.GzipSink;

/** Seeded use of the libraries that apps use most. */
final class Libraries {
  private Libraries() {}

  static void run(List<String> out) throws Exception {
    Random random = new Random(2);
    for (int i = 0; i < 20; i++) {
      StringBuilder text = new StringBuilder();
      List<Integer> numbers = new ArrayList<>();
      for (int j = 0; j < 10 * i + 1; j++) {
        text.append("abc é世,%\"".charAt(random.nextInt(9)));
        numbers.add(random.nextInt(50));
      }
      guava(out, text.toString(), numbers);
      gson(out, text.toString(), numbers);
      kotlin(out, text.toString(), numbers);
      okhttp(out, text.toString());
    }
  }

  private static void guava(List<String> out, String text, List<Integer> numbers) throws Exception {
    byte[] bytes = text.getBytes(UTF_8);
    out.add(
        Hashing.murmur3_128().hashBytes(bytes)
            + " "
            + Hashing.crc32c().hashBytes(bytes)
            + Hashing.farmHashFingerprint64().hashBytes(bytes));
    out.add(BaseEncoding.base32().encode(bytes) + BigIntegerMath.factorial(numbers.size()));
    TreeMultimap<Integer, String> byLength = TreeMultimap.create();
    Splitter.on(',').trimResults().split(text).forEach(word -> byLength.put(word.length(), word));
    out.add(
        byLength + " " + Sets.difference(ImmutableSortedSet.copyOf(numbers), byLength.keySet()));
    var squares =
        CacheBuilder.newBuilder()
            .concurrencyLevel(1)
            .maximumSize(8)
            .recordStats()
            .build(CacheLoader.from((Integer n) -> n * n));
    numbers.forEach(squares::getUnchecked);
    SettableFuture<String> input = SettableFuture.create();
    var length = Futures.transform(input, String::length, MoreExecutors.directExecutor());
    input.set(text);
    out.add(squares.stats().hitCount() + " " + length.get());
  }

  private static void gson(List<String> out, String text, List<Integer> numbers) {
    var gson = new GsonBuilder().setPrettyPrinting().create();
    String json = gson.toJson(new TreeMap<>(Collections.singletonMap(text, numbers)));
    Map<String, double[]> back =
        gson.fromJson(json, new TypeToken<Map<String, double[]>>() {}.getType());
    out.add(JsonParser.parseString(json) + Arrays.toString(back.get(text)));
  }

  private static void kotlin(List<String> out, String text, List<Integer> numbers)
      throws InterruptedException {
    out.add(
        SequencesKt.toList(
                SequencesKt.windowed(
                    SequencesKt.distinct(CollectionsKt.asSequence(numbers)), 3, 2, true))
            .toString());
    out.add(
        new Regex("[ab]+")
            .replace(StringsKt.trimIndent(text), match -> match.getRange().toString()));
    out.add(CollectionsKt.shuffled(numbers, RandomKt.Random(7)).toString());
    var flow =
        FlowKt.buffer(
            FlowKt.distinctUntilChanged(FlowKt.drop(FlowKt.asFlow(numbers), 2)),
            2,
            BufferOverflow.SUSPEND);
    List<Integer> collected = new ArrayList<>();
    BuildersKt.<Object>runBlocking(
        EmptyCoroutineContext.INSTANCE,
        (scope, resume) -> FlowKt.toList(FlowKt.take(flow, 30), collected, resume));
    out.add(collected.toString());
  }

  private static void okhttp(List<String> out, String text) throws IOException {
    HttpUrl url =
        HttpUrl.get("https://[0:0::1]:8443/a/../b")
            .newBuilder()
            .addPathSegment(text)
            .addQueryParameter("q", text)
            .build();
    out.add(url + " " + Cookie.parse(url, "k=v; Path=/b; Expires=Wed, 21 Oct 2015 07:28:00 GMT"));
    Buffer body = new Buffer();
    new MultipartBody.Builder("edge")
        .setType(MediaType.get("multipart/mixed"))
        .addFormDataPart("f", text)
        .build()
        .writeTo(body);
    Buffer zipped = new Buffer();
    try (GzipSink sink = new GzipSink(zipped)) {
      sink.write(body, body.size());
    }
    out.add(zipped.readByteString().base64());
  }
}
