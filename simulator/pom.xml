<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.pagelab</groupId>
    <artifactId>pagelab-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>pagelab-simulator</artifactId>
  <name>Pagelab simulator</name>
  <description>Replay and sweeps: workloads, policies and sizes in, counts out.</description>

  <properties>
    <module.name>io.pagelab.simulator</module.name>
    <module.internal>false</module.internal>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.pagelab</groupId>
      <artifactId>pagelab-policies</artifactId>
    </dependency>
    <dependency>
      <groupId>io.pagelab</groupId>
      <artifactId>pagelab-workloads</artifactId>
    </dependency>
    <dependency>
      <groupId>io.pagelab</groupId>
      <artifactId>pagelab-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
