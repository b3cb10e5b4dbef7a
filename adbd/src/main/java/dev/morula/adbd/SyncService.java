package dev.morula.adbd;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.morula.adbd.files.DeviceFiles;
import dev.morula.adbd.files.Errno;
import dev.morula.adbd.files.FileStatus;
import dev.morula.protocol.files.AtomicFiles;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** The file protocol behind {@code adb push}, {@code pull} and {@code ls}. */
final class SyncService {
  private static final int MAX_PATH = 1024;
  private static final int MAX_DATA = 64 * 1024;
  private static final FileStatus ABSENT = new FileStatus(0, 0, Instant.EPOCH);

  private final DeviceFiles files;
  private final AdbStream stream;
  private final DataInputStream in;
  private final OutputStream out;

  SyncService(DeviceFiles files, AdbStream stream) {
    this.files = files;
    this.stream = stream;
    this.in = new DataInputStream(stream.in());
    this.out = new BufferedOutputStream(stream.out(), 4 * MAX_DATA);
  }

  void serve() throws IOException {
    stream.accept();
    try {
      for (String request = readId(); !request.equals("QUIT"); request = readId()) {
        String path = new String(readBlock(MAX_PATH), UTF_8);
        switch (request) {
          case "STAT" -> writeStatus("STAT", statusOrAbsent(path));
          case "STA2", "LST2" -> stat2(request, path);
          case "LIST" -> list(path);
          case "RECV" -> pull(path);
          case "SEND" -> push(path);
          default -> throw new ProtocolException("unknown command " + request);
        }
        out.flush();
      }
    } catch (ProtocolException e) {
      fail(Errno.of(e).text());
      out.flush();
    }
  }

  private FileStatus statusOrAbsent(String path) {
    try {
      return FileStatus.of(files.readable(path));
    } catch (IOException e) {
      return ABSENT;
    }
  }

  private void stat2(String id, String path) throws IOException {
    FileStatus status = ABSENT;
    int errno = 0;
    try {
      Path host = files.readable(path);
      status = FileStatus.of(id.equals("STA2") ? host.toRealPath() : host);
    } catch (IOException e) {
      errno = Errno.of(e).number();
    }
    long time = status.modified().getEpochSecond();
    writeId(id);
    writeInts(errno);
    writeLongs(/* device */ 0, /* inode */ 0);
    writeInts(status.mode(), /* links */ 1, /* uid */ 0, /* gid */ 0);
    writeLongs(status.size(), time, time, time);
  }

  private void list(String path) throws IOException {
    for (String name : statusOrAbsent(path).isDirectory() ? files.list(path) : List.<String>of()) {
      FileStatus status = statusOrAbsent(path + "/" + name);
      if (!status.equals(ABSENT)) {
        writeStatus("DENT", status);
        writeBlock(name.getBytes(UTF_8));
      }
    }
    writeStatus("DONE", ABSENT);
    writeInts(0);
  }

  private void pull(String path) throws IOException {
    try (InputStream file = Files.newInputStream(files.readable(path))) {
      for (byte[] data = file.readNBytes(MAX_DATA);
          data.length > 0;
          data = file.readNBytes(MAX_DATA)) {
        writeId("DATA");
        writeBlock(data);
      }
      writeId("DONE");
      writeInts(0);
    } catch (IOException e) {
      fail("open failed: " + Errno.of(e).text());
    }
  }

  /** The file appears whole or not at all. */
  private void push(String pathAndMode) throws IOException {
    int comma = pathAndMode.lastIndexOf(',');
    int mode;
    try {
      mode = Integer.decode(pathAndMode.substring(comma + 1));
    } catch (NumberFormatException e) {
      throw new ProtocolException("bad mode in " + pathAndMode);
    }
    Upload upload = new Upload();
    try {
      store(pathAndMode.substring(0, Math.max(comma, 0)), mode, upload);
      writeId("OKAY");
      writeInts(0);
    } catch (ProtocolException e) {
      throw e;
    } catch (IOException e) {
      upload.copyTo(OutputStream.nullOutputStream());
      fail("couldn't create file: " + Errno.of(e).text());
    }
  }

  private void store(String path, int mode, Upload upload) throws IOException {
    if (FileStatus.isLink(mode)) {
      throw new IOException("symbolic links are not supported");
    }
    AtomicFiles.replace(
        files.entry(path),
        partial -> {
          try (OutputStream file = Files.newOutputStream(partial)) {
            upload.copyTo(file);
          }
          FileStatus.setPermissions(partial, mode);
          Files.setLastModifiedTime(partial, FileTime.from(upload.modified, TimeUnit.SECONDS));
        });
  }

  /** The blocks of a pushed file, which must be read to their end even if they cannot be kept. */
  private final class Upload {
    long modified = -1;

    void copyTo(OutputStream file) throws IOException {
      while (modified < 0) {
        switch (readId()) {
          case "DATA" -> file.write(readBlock(MAX_DATA));
          case "DONE" -> modified = Integer.toUnsignedLong(readInt());
          default -> throw new ProtocolException("invalid data message");
        }
      }
    }
  }

  private void fail(String reason) throws IOException {
    writeId("FAIL");
    writeBlock(reason.getBytes(UTF_8));
  }

  private String readId() throws IOException {
    return new String(ByteBuffer.allocate(Integer.BYTES).putInt(in.readInt()).array(), ISO_8859_1);
  }

  private int readInt() throws IOException {
    return Integer.reverseBytes(in.readInt());
  }

  private byte[] readBlock(int limit) throws IOException {
    int length = readInt();
    if (length < 0 || length > limit) {
      throw new ProtocolException("a block of " + length + " bytes is over the limit of " + limit);
    }
    byte[] block = new byte[length];
    in.readFully(block);
    return block;
  }

  private void writeStatus(String id, FileStatus status) throws IOException {
    writeId(id);
    writeInts(status.mode(), (int) status.size(), (int) status.modified().getEpochSecond());
  }

  private void writeId(String id) throws IOException {
    out.write(id.getBytes(ISO_8859_1));
  }

  private void writeBlock(byte[] block) throws IOException {
    writeInts(block.length);
    out.write(block);
  }

  private void writeInts(int... values) throws IOException {
    for (int value : values) {
      out.write(ByteBuffer.allocate(Integer.BYTES).putInt(Integer.reverseBytes(value)).array());
    }
  }

  private void writeLongs(long... values) throws IOException {
    for (long value : values) {
      writeInts((int) value, (int) (value >>> 32));
    }
  }
}
