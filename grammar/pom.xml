<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.minitri</groupId>
    <artifactId>minitri-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>minitri-grammar-core</artifactId>
  <description>The grammar model, its reader, and the LL(1) analysis.</description>

  <properties>
    <module.name>org.minitri.grammar.core</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.minitri</groupId>
      <artifactId>minitri-scanner</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-text</artifactId>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>${project.basedir}</directory>
        <targetPath>org/minitri/grammar</targetPath>
        <includes>
          <include>*.ebnf</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
