package tarn.tests;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("tarn");

  @Test
  void modulesUseOnlyThoseBelowThem() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("runtime")
        .definedBy("tarn.graph..")
        .layer("nodes")
        .definedBy("tarn.nodes..")
        .layer("presets")
        .definedBy("tarn.presets..")
        .layer("app")
        .definedBy("tarn.app..")
        .whereLayer("runtime")
        .mayNotAccessAnyLayer()
        .whereLayer("nodes")
        .mayOnlyAccessLayers("runtime")
        .whereLayer("presets")
        .mayOnlyAccessLayers("runtime")
        .check(CLASSES);
  }

  @Test
  void onlyTheEditorUsesJavaFx() {
    String[] editor =
        Stream.of(
                "editor",
                "browser",
                "canvas",
                "inspector",
                "viewport",
                "widget",
                "model",
                "preview")
            .map(name -> "tarn.app." + name)
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideOutsideOfPackages(editor)
        .should()
        .dependOnClassesThat()
        .resideInAPackage("javafx..")
        .orShould()
        .dependOnClassesThat()
        .resideInAnyPackage(editor)
        .check(CLASSES);
  }

  @Test
  void viewModelsNeedNoWindow() {
    noClasses()
        .that()
        .resideInAnyPackage("tarn.app.model", "tarn.app.preview")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("javafx.scene..", "javafx.stage..", "javafx.application..")
        .check(CLASSES);
  }

  @Test
  void nodesUseNoMathThatDiffersByPlatform() {
    for (String name :
        List.of(
            "sin", "cos", "tan", "asin", "acos", "atan", "exp", "log", "log10", "cbrt", "tanh")) {
      noClasses()
          .that()
          .resideInAPackage("tarn.nodes..")
          .should()
          .callMethod(Math.class, name, double.class)
          .check(CLASSES);
    }
    for (String name : List.of("pow", "atan2", "hypot")) {
      noClasses()
          .that()
          .resideInAPackage("tarn.nodes..")
          .should()
          .callMethod(Math.class, name, double.class, double.class)
          .check(CLASSES);
    }
  }
}
