<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>tarn</groupId>
    <artifactId>tarn</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>tarn-presets</artifactId>
  <description>Bundled graphs and the library that finds them</description>

  <dependencies>
    <dependency>
      <groupId>tarn</groupId>
      <artifactId>tarn-graph-runtime</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
