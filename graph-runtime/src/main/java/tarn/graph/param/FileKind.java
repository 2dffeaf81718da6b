package tarn.graph.param;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import tarn.graph.TarnException;

/**
 * A file's path, relative to the document; empty for none. The file's content is part of the node's
 * key.
 *
 * @param description what a file chooser calls such files
 */
public record FileKind(String description, List<String> extensions) implements Kind<String> {
  @Override
  public String name() {
    return "file";
  }

  @Override
  public String read(JsonNode json) {
    String name = new TextKind().read(json);
    try {
      var unused = Path.of(name);
    } catch (InvalidPathException e) {
      throw new TarnException("this is no valid path: " + e.getReason(), e);
    }
    return name;
  }

  @Override
  public JsonNode write(String value) {
    return TextNode.valueOf(value);
  }

  @Override
  public String mapFiles(String value, UnaryOperator<String> change) {
    return value.isEmpty() ? value : change.apply(value);
  }

  /** How a document in {@code folder} names a file: relative, with forward slashes, if it can. */
  public static String nameFrom(Path folder, Path file) {
    Path base = folder.toAbsolutePath().normalize();
    Path target = file.toAbsolutePath().normalize();
    boolean related =
        Objects.equals(base.getRoot(), target.getRoot())
            && base.getNameCount() > 0
            && target.getNameCount() > 0
            && base.getName(0).equals(target.getName(0));
    return (related ? base.relativize(target) : target).toString().replace(File.separatorChar, '/');
  }
}
