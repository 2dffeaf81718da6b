package tarn.nodes.mesh;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import tarn.graph.document.Json;
import tarn.nodes.file.Format;

/** Writes a mesh as binary glTF or as Wavefront OBJ. Both have y up and north toward -z. */
public final class MeshFiles {
  private static final int FLOAT = 5126;
  private static final int UNSIGNED_INT = 5125;
  private static final int VERTICES = 34_962;
  private static final int INDICES = 34_963;
  private static final int CLAMP_TO_EDGE = 33_071;

  private MeshFiles() {}

  /** With a PNG, that is its texture. */
  public static void writeGlb(OutputStream out, TerrainMesh mesh, String name, Optional<byte[]> png)
      throws IOException {
    ObjectNode root = JsonNodeFactory.instance.objectNode().put("scene", 0);
    root.putObject("asset").put("version", "2.0").put("generator", "Tarn");
    root.putArray("scenes").addObject().putArray("nodes").add(0);
    root.putArray("nodes").addObject().put("name", name).put("mesh", 0);
    ObjectNode primitive =
        root.putArray("meshes")
            .addObject()
            .put("name", name)
            .putArray("primitives")
            .addObject()
            .put("material", 0);
    ObjectNode surface =
        root.putArray("materials")
            .addObject()
            .put("name", name)
            .putObject("pbrMetallicRoughness")
            .put("metallicFactor", 0);
    int floats = mesh.positions.length + mesh.normals.length + mesh.texels.length;
    ByteBuffer data =
        ByteBuffer.allocate(
                padded(
                    4 * (floats + mesh.triangles.length)
                        + png.map(bytes -> bytes.length).orElse(0)))
            .order(ByteOrder.LITTLE_ENDIAN);
    ObjectNode attributes = primitive.putObject("attributes").put("POSITION", 0).put("NORMAL", 1);
    ObjectNode positions = floats(root, data, mesh.positions, 3);
    for (int axis = 0; axis < 3; axis++) {
      DoubleSummaryStatistics range =
          IntStream.iterate(axis, i -> i < mesh.positions.length, i -> i + 3)
              .mapToDouble(i -> mesh.positions[i])
              .summaryStatistics();
      positions.withArrayProperty("min").add(range.getMin());
      positions.withArrayProperty("max").add(range.getMax());
    }
    floats(root, data, mesh.normals, 3);
    primitive.put("indices", 2);
    data.asIntBuffer().put(mesh.triangles);
    accessor(root, UNSIGNED_INT, "SCALAR", mesh.triangles.length);
    view(root, data, 4 * mesh.triangles.length).put("target", INDICES);
    png.ifPresent(
        bytes -> {
          attributes.put("TEXCOORD_0", 3);
          floats(root, data, mesh.texels, 2);
          data.put(data.position(), bytes);
          view(root, data, bytes.length);
          root.putArray("images").addObject().put("bufferView", 4).put("mimeType", "image/png");
          root.putArray("samplers")
              .addObject()
              .put("wrapS", CLAMP_TO_EDGE)
              .put("wrapT", CLAMP_TO_EDGE);
          root.putArray("textures").addObject().put("source", 0).put("sampler", 0);
          surface.putObject("baseColorTexture").put("index", 0);
        });
    int length = padded(data.position());
    root.putArray("buffers").addObject().put("byteLength", length);
    byte[] text = Json.compact(root).getBytes(StandardCharsets.UTF_8);
    byte[] json = Arrays.copyOf(text, padded(text.length));
    Arrays.fill(json, text.length, json.length, (byte) ' ');
    out.write(
        ByteBuffer.allocate(28 + json.length)
            .order(ByteOrder.LITTLE_ENDIAN)
            .put("glTF".getBytes(StandardCharsets.US_ASCII))
            .putInt(2)
            .putInt(28 + json.length + length)
            .putInt(json.length)
            .put("JSON".getBytes(StandardCharsets.US_ASCII))
            .put(json)
            .putInt(length)
            .put("BIN\0".getBytes(StandardCharsets.US_ASCII))
            .array());
    out.write(data.array(), 0, length);
  }

  private static int padded(int bytes) {
    return (bytes + 3) & -4;
  }

  private static ObjectNode floats(ObjectNode root, ByteBuffer data, float[] values, int each) {
    data.asFloatBuffer().put(values);
    ObjectNode accessor = accessor(root, FLOAT, "VEC" + each, values.length / each);
    view(root, data, 4 * values.length).put("target", VERTICES);
    return accessor;
  }

  /** Describes the view that is added next. */
  private static ObjectNode accessor(ObjectNode root, int component, String type, int count) {
    return root.withArrayProperty("accessors")
        .addObject()
        .put("bufferView", root.path("bufferViews").size())
        .put("componentType", component)
        .put("type", type)
        .put("count", count);
  }

  private static ObjectNode view(ObjectNode root, ByteBuffer data, int bytes) {
    ObjectNode view =
        root.withArrayProperty("bufferViews")
            .addObject()
            .put("buffer", 0)
            .put("byteOffset", data.position())
            .put("byteLength", bytes);
    data.position(data.position() + bytes);
    return view;
  }

  /** With the name of a material file, it uses that. */
  public static void writeObj(OutputStream out, TerrainMesh mesh, Optional<String> materials)
      throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    text.write(materials.map(file -> "mtllib " + file + "\nusemtl terrain\n").orElse(""));
    for (int i = 0; i < mesh.positions.length / 3; i++) {
      text.write(
          "v "
              + three(mesh.positions, i)
              + "\nvn "
              + three(mesh.normals, i)
              + "\nvt "
              + Format.shortest(mesh.texels[2 * i])
              + " "
              + Format.shortest(1 - mesh.texels[2 * i + 1])
              + "\n");
    }
    for (int i = 0; i < mesh.triangles.length; i++) {
      int corner = mesh.triangles[i] + 1;
      text.write(
          (i % 3 == 0 ? "f " : " ")
              + corner
              + "/"
              + corner
              + "/"
              + corner
              + (i % 3 == 2 ? "\n" : ""));
    }
    text.flush();
  }

  private static String three(float[] values, int i) {
    return Format.shortest(values[3 * i])
        + " "
        + Format.shortest(values[3 * i + 1])
        + " "
        + Format.shortest(values[3 * i + 2]);
  }

  public static String material(String texture) {
    return "newmtl terrain\nKd 1 1 1\nKs 0 0 0\nmap_Kd " + texture + "\n";
  }
}
