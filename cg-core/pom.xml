<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.conjugate</groupId>
    <artifactId>conjugate</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>cg-core</artifactId>
  <description>The solver, plugin discovery, the formula language and the study runner.</description>

  <properties>
    <module.name>io.conjugate.core</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.conjugate</groupId>
      <artifactId>cg-api</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.inject</groupId>
      <artifactId>guice</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.classgraph</groupId>
      <artifactId>classgraph</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm</artifactId>
    </dependency>
    <dependency>
      <groupId>io.conjugate</groupId>
      <artifactId>cg-linesearch</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>io.conjugate</groupId>
      <artifactId>cg-classical</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>io.conjugate</groupId>
      <artifactId>cg-memory</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <excludes>
                <exclude>**/VectorLoops.java</exclude>
              </excludes>
            </configuration>
          </execution>
          <!-- Apart from the rest, because javac always warns of an incubating module and the rest allows no warning. -->
          <execution>
            <id>compile-simd</id>
            <phase>compile</phase>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <includes>
                <include>**/VectorLoops.java</include>
              </includes>
              <release combine.self="override"/>
              <source>17</source>
              <target>17</target>
              <compilerArgs combine.children="append">
                <arg>--add-modules=jdk.incubator.vector</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
