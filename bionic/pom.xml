<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.morula</groupId>
    <artifactId>morula</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>morula-bionic</artifactId>
  <description>Bionic's interface for apps' native code, where glibc's differs, and Java's way to glibc.</description>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>compile-c</id>
            <phase>compile</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>${project.basedir}/compile</executable>
              <arguments>
                <argument>${java.home}</argument>
                <argument>${project.build.outputDirectory}/dev/morula/bionic</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
