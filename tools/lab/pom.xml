<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.minitri</groupId>
    <artifactId>minitri-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>minitri-lab</artifactId>
  <description>Starter projects for students, and their grader.</description>

  <properties>
    <!-- Other modules have little to do while these tests run, so they take two cores. -->
    <forkCount>2</forkCount>
    <module.name>org.minitri.lab</module.name>
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.minitri</groupId>
      <artifactId>minitri-differential</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.minitri</groupId>
      <artifactId>minitri-skeleton</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.minitri</groupId>
      <artifactId>minitri-parser-handwritten</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-text</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm</artifactId>
      <version>9.11.1</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>build-kit</id>
            <phase>process-classes</phase>
            <goals>
              <goal>java</goal>
            </goals>
            <configuration>
              <mainClass>org.minitri.lab.internal.derive.KitBuilder</mainClass>
              <classpathScope>compile</classpathScope>
              <arguments>
                <argument>${project.basedir}/../..</argument>
                <argument>${project.build.outputDirectory}/org/minitri/lab/internal/kit/kit.zip</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
