<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.morula</groupId>
    <artifactId>morula-apps</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>morula-calendar-provider</artifactId>
  <description>The provider behind android.provider.CalendarContract.</description>

  <properties>
    <apk.name>CalendarProvider</apk.name>
  </properties>

  <dependencies>
    <!-- As in src/main/libraries.txt -->
    <dependency>
      <groupId>org.dmfs</groupId>
      <artifactId>lib-recur</artifactId>
      <version>0.17.1</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
