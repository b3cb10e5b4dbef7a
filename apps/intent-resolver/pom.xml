<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.morula</groupId>
    <artifactId>morula-apps</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>morula-intent-resolver</artifactId>
  <description>The screens on which the user chooses an app for an intent.</description>

  <properties>
    <apk.name>IntentResolver</apk.name>
  </properties>
</project>
