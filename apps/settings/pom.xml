<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.morula</groupId>
    <artifactId>morula-apps</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>morula-settings</artifactId>
  <description>Settings: apps, display, language and the default Home.</description>

  <properties>
    <apk.name>Settings</apk.name>
  </properties>
</project>
