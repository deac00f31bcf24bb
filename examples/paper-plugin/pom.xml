<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>paper-plugin</artifactId>
  <version>1.0</version>
  <description>A whole paper in one jar: two methods, a line search, a problem and a study.</description>

  <properties>
    <conjugate.version>1.0.0</conjugate.version>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.conjugate</groupId>
      <artifactId>cg-api</artifactId>
      <version>${conjugate.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>io.conjugate</groupId>
      <artifactId>cg-core</artifactId>
      <version>${conjugate.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.conjugate</groupId>
      <artifactId>cg-testproblems</artifactId>
      <version>${conjugate.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.14.5</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>paper-plugin</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.6</version>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.5.1</version>
      </plugin>
    </plugins>
  </build>
</project>
