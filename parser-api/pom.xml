<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.minitri</groupId>
    <artifactId>minitri-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>minitri-parser-api</artifactId>
  <description>What every parser takes and returns, and the wording of syntax errors.</description>

  <properties>
    <module.name>org.minitri.parser</module.name>
  </properties>

  <dependencies>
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
  </dependencies>
</project>
