package tarn.graph.document;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import tarn.graph.Internal;
import tarn.graph.TarnException;

/**
 * Files written beside their targets and then renamed into place. Until {@link #commit}, and after
 * any failure before it, the targets are as they were.
 */
@Internal
public final class StagedFiles implements AutoCloseable {
  /** Writes a file's bytes. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private final Map<Path, Path> staged = new LinkedHashMap<>();

  public static Content text(String text) {
    return out -> out.write(text.getBytes(StandardCharsets.UTF_8));
  }

  /** Writes one file whole or not at all. */
  public static void replace(Path target, Content content) {
    try (StagedFiles files = new StagedFiles()) {
      files.write(target, content);
      files.commit();
    }
  }

  public void write(Path target, Content content) {
    try {
      if (Files.isDirectory(target)) {
        throw new IOException("it is a folder");
      }
      Path real = Files.exists(target) ? target.toRealPath() : target.toAbsolutePath();
      Files.createDirectories(requireNonNull(real.getParent()));
      Path draft = real.resolveSibling(".tarn-" + UUID.randomUUID() + ".part");
      staged.put(draft, real);
      try (FileChannel channel =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
        content.writeTo(out);
        out.flush();
        channel.force(false);
      }
    } catch (IOException e) {
      throw TarnException.ofFile("write", target, e);
    }
  }

  /** Moves the files into place in the order that they were written. */
  public void commit() {
    staged.forEach(
        (draft, target) -> {
          try {
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
          } catch (IOException e) {
            throw TarnException.ofFile("write", target, e);
          }
        });
    staged.clear();
  }

  @Override
  public void close() {
    staged.keySet().forEach(draft -> draft.toFile().delete());
  }
}
