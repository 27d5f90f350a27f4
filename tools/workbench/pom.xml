<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.minitri</groupId>
    <artifactId>minitri-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>minitri-grammar</artifactId>
  <description>The workbench for any context-free grammar.</description>

  <properties>
    <!-- Other modules have little to do while these tests run, so they take two cores. -->
    <forkCount>2</forkCount>
    <module.name>org.minitri.grammar</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.minitri</groupId>
      <artifactId>minitri-grammar-core</artifactId>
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
      <groupId>com.palantir.javapoet</groupId>
      <artifactId>javapoet</artifactId>
    </dependency>
  </dependencies>
</project>
