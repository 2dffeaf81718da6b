package tarn.app.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import tarn.graph.document.Json;
import tarn.presets.Presets;

@Command(name = "presets", description = "Lists the bundled presets.")
final class PresetsCommand extends Subcommand {
  @Option(names = "--json", description = "Prints JSON.")
  private boolean json;

  @Override
  public void run() {
    if (json) {
      ArrayNode entries = JsonNodeFactory.instance.arrayNode();
      Presets.all()
          .forEach(
              preset ->
                  entries
                      .addObject()
                      .put("id", preset.id())
                      .put("kind", preset.type().name().toLowerCase(Locale.ROOT))
                      .put("help", preset.help()));
      out().print(Json.pretty(entries));
    } else {
      Presets.all().forEach(preset -> out().printf("%-19s %s%n", preset.id(), preset.help()));
    }
  }
}
