<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.equidyn</groupId>
    <artifactId>equidyn-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>equidyn-formats</artifactId>
  <description>Readers and writers of model files</description>

  <dependencies>
    <dependency>
      <groupId>org.equidyn</groupId>
      <artifactId>equidyn-core</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
      <version>2.22.3</version>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
      <version>4.1.0</version>
    </dependency>
    <!-- Optional, since it brings an XML parser that breaks the one of JSBML. -->
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel-reader</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-compress</artifactId>
      <version>1.28.0</version>
      <optional>true</optional>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>tests</id>
      <activation>
        <property>
          <name>!maven.test.skip</name>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>org.equidyn</groupId>
          <artifactId>equidyn-core</artifactId>
          <type>test-jar</type>
          <scope>test</scope>
        </dependency>
        <!-- The fuzzer goes on from a table's cells to its observations. -->
        <dependency>
          <groupId>org.equidyn</groupId>
          <artifactId>equidyn-enumerate</artifactId>
          <scope>test</scope>
        </dependency>
        <!-- Outside readers of the SBML that we write. -->
        <dependency>
          <groupId>org.colomoto</groupId>
          <artifactId>bioLQM</artifactId>
          <version>0.7.1</version>
          <scope>test</scope>
          <exclusions>
            <exclusion>
              <groupId>de.fosd.typechef</groupId>
              <artifactId>javabdd_repackaged</artifactId>
            </exclusion>
          </exclusions>
        </dependency>
        <dependency>
          <groupId>org.sbml.jsbml</groupId>
          <artifactId>jsbml</artifactId>
          <version>1.6.1</version>
          <scope>test</scope>
        </dependency>
        <!-- JSBML's own version does not run beside fastexcel's parser. -->
        <dependency>
          <groupId>com.fasterxml.woodstox</groupId>
          <artifactId>woodstox-core</artifactId>
          <version>7.1.0</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>

    <!-- Gathers the class path for the script `fuzz`. -->
    <profile>
      <id>fuzz</id>
      <dependencies>
        <dependency>
          <groupId>com.code-intelligence</groupId>
          <artifactId>jazzer</artifactId>
          <version>0.30.0</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <version>3.8.1</version>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>build-classpath</goal>
                </goals>
                <configuration>
                  <outputFile>${project.build.directory}/fuzz/classpath</outputFile>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
