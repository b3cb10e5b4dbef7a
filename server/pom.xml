<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.morula</groupId>
    <artifactId>morula</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>morula-server</artifactId>
  <description>SystemServer and its services.</description>

  <dependencies>
    <dependency>
      <groupId>dev.morula</groupId>
      <artifactId>morula-protocol</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.morula</groupId>
      <artifactId>morula-runtime</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- Before android-all, whose old Apache HTTP classes would break the image's downloads. -->
    <dependency>
      <groupId>dev.morula</groupId>
      <artifactId>morula-image</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.robolectric</groupId>
      <artifactId>android-all</artifactId>
    </dependency>
  </dependencies>
</project>
