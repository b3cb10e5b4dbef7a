<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.morula</groupId>
    <artifactId>morula</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>morula-apk-builder</artifactId>
  <description>Builds and signs an APK from source with no Android SDK. Used by the build, and not shipped.</description>

  <properties>
    <aapt2.platform>linux</aapt2.platform>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.morula</groupId>
      <artifactId>morula-image</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>1.7.36</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>com.android.tools.build</groupId>
      <artifactId>aapt2</artifactId>
      <version>8.13.0-13719691</version>
      <classifier>${aapt2.platform}</classifier>
    </dependency>
    <dependency>
      <groupId>com.android.tools</groupId>
      <artifactId>r8</artifactId>
      <version>8.13.19</version>
    </dependency>
    <dependency>
      <groupId>com.android.tools.build</groupId>
      <artifactId>apksig</artifactId>
      <version>8.13.0</version>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>macos</id>
      <activation>
        <os>
          <family>mac</family>
        </os>
      </activation>
      <properties>
        <aapt2.platform>osx</aapt2.platform>
      </properties>
    </profile>
  </profiles>
</project>
