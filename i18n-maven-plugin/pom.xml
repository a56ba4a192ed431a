<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.cldr4j</groupId>
    <artifactId>i18n-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>i18n-maven-plugin</artifactId>
  <packaging>maven-plugin</packaging>
  <name>cldr4j Maven plugin</name>
  <description>Extracts, merges, checks and converts the catalogs of a cldr4j application.</description>

  <prerequisites>
    <maven>3.6.3</maven>
  </prerequisites>

  <properties>
    <module.name>io.cldr4j.maven</module.name>
    <maven-api.version>3.9.11</maven-api.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.cldr4j</groupId>
      <artifactId>i18n-tools</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.maven</groupId>
      <artifactId>maven-core</artifactId>
      <version>${maven-api.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.maven</groupId>
      <artifactId>maven-plugin-api</artifactId>
      <version>${maven-api.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.maven.plugin-tools</groupId>
      <artifactId>maven-plugin-annotations</artifactId>
      <version>3.16.0</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-plugin-plugin</artifactId>
        <configuration>
          <goalPrefix>i18n</goalPrefix>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
