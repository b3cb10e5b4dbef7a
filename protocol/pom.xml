<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.morula</groupId>
    <artifactId>morula</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>morula-protocol</artifactId>
  <description>What our processes say to each other outside Binder, and the device folder's layout.</description>
</project>
