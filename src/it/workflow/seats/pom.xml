<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>com.example.workflow</groupId>
    <artifactId>workflow</artifactId>
    <version>1</version>
  </parent>

  <artifactId>seats</artifactId>
  <description>A library that marks its texts and ships no catalog.</description>

  <dependencies>
    <dependency>
      <groupId>io.cldr4j</groupId>
      <artifactId>i18n-core</artifactId>
      <version>${cldr4j.version}</version>
    </dependency>
  </dependencies>
</project>
