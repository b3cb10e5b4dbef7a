<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.morula</groupId>
    <artifactId>morula</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>morula-viewer</artifactId>
  <description>The device in a browser.</description>

  <dependencies>
    <dependency>
      <groupId>dev.morula</groupId>
      <artifactId>morula-adbd</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
