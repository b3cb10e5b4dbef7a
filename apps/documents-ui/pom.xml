<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.morula</groupId>
    <artifactId>morula-apps</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>morula-documents-ui</artifactId>
  <description>The documents UI, and shared storage as documents.</description>

  <properties>
    <apk.name>DocumentsUI</apk.name>
  </properties>
</project>
