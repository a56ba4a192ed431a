<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.springframework.boot</groupId>
    <artifactId>spring-boot-starter-parent</artifactId>
    <version>@spring-boot.version@</version>
    <relativePath/>
  </parent>

  <groupId>com.example.workflow</groupId>
  <artifactId>workflow</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
  <description>An application translates a library's texts with its own. The steps are in invoker.properties.</description>

  <modules>
    <module>seats</module>
    <module>shop</module>
  </modules>

  <properties>
    <cldr4j.version>@project.version@</cldr4j.version>
  </properties>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <groupId>io.cldr4j</groupId>
          <artifactId>i18n-maven-plugin</artifactId>
          <version>${cldr4j.version}</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
