<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.morula</groupId>
    <artifactId>morula-apps</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>morula-speech</artifactId>
  <description>The text-to-speech engine, which speaks silence.</description>

  <properties>
    <apk.name>Speech</apk.name>
  </properties>
</project>
