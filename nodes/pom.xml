<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>tarn</groupId>
    <artifactId>tarn</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>tarn-nodes</artifactId>
  <description>Terrain values, algorithms, nodes and file formats</description>

  <dependencies>
    <dependency>
      <groupId>tarn</groupId>
      <artifactId>tarn-graph-runtime</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>ar.com.hjg</groupId>
      <artifactId>pngj</artifactId>
      <version>2.1.0</version>
    </dependency>
    <dependency>
      <groupId>org.locationtech.jts</groupId>
      <artifactId>jts-core</artifactId>
      <version>1.20.0</version>
    </dependency>
    <dependency>
      <groupId>org.tinfour</groupId>
      <artifactId>TinfourCore</artifactId>
      <version>2.1.9</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
