<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.minitri</groupId>
    <artifactId>minitri-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>minitri-table-generator</artifactId>
  <description>Writes the table-driven parser's tables as Java, during the build.</description>

  <properties>
    <module.name>org.minitri.generator</module.name>
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.minitri</groupId>
      <artifactId>minitri-grammar-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.minitri</groupId>
      <artifactId>minitri-scanner</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.minitri</groupId>
      <artifactId>minitri-ast</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.palantir.javapoet</groupId>
      <artifactId>javapoet</artifactId>
    </dependency>
  </dependencies>
</project>
