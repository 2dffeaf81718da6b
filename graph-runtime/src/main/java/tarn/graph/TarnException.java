package tarn.graph;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A failure whose message names its cause and can be shown to a user as it is. */
public class TarnException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public TarnException(String message) {
    super(message);
  }

  public TarnException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  /** Explains why an action such as "read" failed on a file. */
  public static TarnException ofFile(String action, Path file, IOException cause) {
    return new TarnException("cannot " + action + " " + file + ": " + reason(cause), cause);
  }

  private static String reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (cause instanceof FileAlreadyExistsException exists) {
      return exists.getFile() + " is a file, not a folder";
    }
    String reason =
        cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
    return reason == null || reason.isEmpty()
        ? "input/output error"
        : Character.toLowerCase(reason.charAt(0)) + reason.substring(1);
  }

  @Override
  public String getMessage() {
    return requireNonNull(super.getMessage());
  }
}
