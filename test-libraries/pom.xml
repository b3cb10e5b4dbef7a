<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.morula</groupId>
    <artifactId>morula</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>morula-test-libraries</artifactId>
  <description>The shared libraries android.test.runner and android.test.mock.</description>

  <dependencies>
    <dependency>
      <groupId>org.robolectric</groupId>
      <artifactId>android-all</artifactId>
    </dependency>
    <dependency>
      <groupId>junit</groupId>
      <artifactId>junit</artifactId>
      <version>4.10</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- android.test.base is in an older android-all, and a class path takes only one version. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>generate-sources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.robolectric</groupId>
                  <artifactId>android-all</artifactId>
                  <version>4.1.2_r1-robolectric-r1</version>
                  <includes>android/test/**,com/android/internal/util/Predicate.class</includes>
                </artifactItem>
              </artifactItems>
              <outputDirectory>${project.build.outputDirectory}</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <excludes>
            <exclude>com/**</exclude>
            <exclude>**/annotation/**</exclude>
            <exclude>**/AndroidTestCase.class</exclude>
            <exclude>**/InstrumentationTestCase*</exclude>
            <exclude>**/InstrumentationTestSuite.class</exclude>
            <exclude>**/PerformanceTestCase*</exclude>
            <exclude>**/*Test.class</exclude>
          </excludes>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
