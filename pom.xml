<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.vesilink</groupId>
  <artifactId>vesilink</artifactId>
  <version>1.3.0</version>
  <name>VesiLink</name>
  <description>An explorer for a vesicle-based molecular-communication link</description>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <javafx.version>21.0.12</javafx.version>
    <!-- A system's two processors have libraries of the same file names, so the jar holds one: the builder's, or else these. -->
    <javafx.linux>linux</javafx.linux>
    <javafx.mac>mac-aarch64</javafx.mac>
    <python>python3</python>
    <hipparchus.version>4.0.3</hipparchus.version>
    <ikonli.version>12.4.0</ikonli.version>
    <jmh.version>1.37</jmh.version>
    <errorprone.version>2.42.0</errorprone.version>
    <app.icon>resources/icons/vesilink.png</app.icon>
    <app.launchers/>
    <!-- The script "vesilink" builds in an empty folder of its own. -->
    <build.folder>target</build.folder>
    <!-- The window's size in exec:exec@latency. -->
    <size>1366x768</size>
    <!-- Another release's jar, for exec:exec@ratios. -->
    <against/>
    <!-- jlink refuses ChartFX, an automatic module, so the app is made from the shaded jar. -->
    <jpackage.options>--name VesiLink --app-version ${project.version} --vendor VesiLink --description "${project.description}" --icon ${app.icon} --input target/app-content --main-jar vesilink.jar --dest target/app --java-options "-XX:Flags=$APPDIR/vesilink.flags -XX:SharedArchiveFile=$APPDIR/vesilink.jsa -Xlog:cds*=off -XX:+IgnoreUnrecognizedVMOptions --sun-misc-unsafe-memory-access=allow" --add-modules java.desktop,java.logging,java.management,java.naming,java.scripting,jdk.charsets,jdk.jfr,jdk.unsupported</jpackage.options>
    <!-- Arrays in records are sampled curves, never compared or changed; enums hold immutable records. -->
    <errorprone>-Xplugin:ErrorProne -XepDisableWarningsInGeneratedCode -XepExcludedPaths:.*/generated-test-sources/.* -Xep:ArrayRecordComponent:OFF -Xep:ImmutableEnumChecker:OFF -Xep:EnumOrdinal:OFF</errorprone>
  </properties>

  <dependencies>
    <!-- What only the window or the command line needs is optional, so that a program which uses the library does not get it. -->
    <!-- Pinned, or ChartFX brings JavaFX 16. -->
    <dependency><groupId>org.openjfx</groupId><artifactId>javafx-base</artifactId><version>${javafx.version}</version><optional>true</optional></dependency>
    <dependency><groupId>org.openjfx</groupId><artifactId>javafx-graphics</artifactId><version>${javafx.version}</version><optional>true</optional></dependency>
    <dependency><groupId>org.openjfx</groupId><artifactId>javafx-controls</artifactId><version>${javafx.version}</version><optional>true</optional></dependency>
    <!-- Only this module differs between the systems. With all three, one jar serves a whole class. -->
    <dependency><groupId>org.openjfx</groupId><artifactId>javafx-graphics</artifactId><version>${javafx.version}</version><classifier>win</classifier><optional>true</optional></dependency>
    <dependency><groupId>org.openjfx</groupId><artifactId>javafx-graphics</artifactId><version>${javafx.version}</version><classifier>${javafx.linux}</classifier><optional>true</optional></dependency>
    <dependency><groupId>org.openjfx</groupId><artifactId>javafx-graphics</artifactId><version>${javafx.version}</version><classifier>${javafx.mac}</classifier><optional>true</optional></dependency>
    <dependency><groupId>io.fair-acc</groupId><artifactId>chartfx</artifactId><version>11.3.1</version><optional>true</optional>
      <exclusions><exclusion><groupId>io.fair-acc</groupId><artifactId>math</artifactId></exclusion></exclusions>
    </dependency>
    <!-- ChartFX's renderers need its array helpers, and none of the signal processing that they come with. -->
    <dependency><groupId>io.fair-acc</groupId><artifactId>math</artifactId><version>11.3.1</version><optional>true</optional>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency><groupId>org.controlsfx</groupId><artifactId>controlsfx</artifactId><version>11.2.4</version><optional>true</optional></dependency>
    <dependency><groupId>io.github.mkpaz</groupId><artifactId>atlantafx-base</artifactId><version>2.0.1</version><optional>true</optional></dependency>
    <dependency><groupId>org.kordamp.ikonli</groupId><artifactId>ikonli-javafx</artifactId><version>${ikonli.version}</version><optional>true</optional></dependency>
    <dependency><groupId>org.kordamp.ikonli</groupId><artifactId>ikonli-feather-pack</artifactId><version>${ikonli.version}</version><optional>true</optional></dependency>
    <!-- Only for its font files: one typeface gives one layout on every system. -->
    <dependency><groupId>com.formdev</groupId><artifactId>flatlaf-fonts-inter</artifactId><version>3.19</version><optional>true</optional>
      <exclusions><exclusion><groupId>com.formdev</groupId><artifactId>flatlaf</artifactId></exclusion></exclusions>
    </dependency>
    <dependency><groupId>tools.jackson.core</groupId><artifactId>jackson-core</artifactId><version>3.3.0</version></dependency>
    <dependency><groupId>info.picocli</groupId><artifactId>picocli</artifactId><version>4.7.7</version><optional>true</optional></dependency>
    <dependency><groupId>org.hipparchus</groupId><artifactId>hipparchus-core</artifactId><version>${hipparchus.version}</version></dependency>
    <dependency><groupId>org.hipparchus</groupId><artifactId>hipparchus-optim</artifactId><version>${hipparchus.version}</version></dependency>
    <dependency><groupId>org.hipparchus</groupId><artifactId>hipparchus-fft</artifactId><version>${hipparchus.version}</version></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-statistics-distribution</artifactId><version>1.3</version></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-numbers-gamma</artifactId><version>1.3</version></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-rng-client-api</artifactId><version>1.7</version></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-rng-core</artifactId><version>1.7</version></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-rng-sampling</artifactId><version>1.7</version></dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
      <version>4.4.0</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-compress</artifactId>
      <version>1.28.0</version>
      <!-- Only Commons Compress's other archive formats use it. -->
      <exclusions><exclusion><groupId>commons-codec</groupId><artifactId>commons-codec</artifactId></exclusion></exclusions>
    </dependency>
    <dependency><groupId>commons-io</groupId><artifactId>commons-io</artifactId><version>2.20.0</version></dependency>
    <!-- ChartFX and Commons Compress both need it, and ChartFX's own version is too old for the other. -->
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-lang3</artifactId><version>3.18.0</version><scope>runtime</scope></dependency>
    <dependency><groupId>org.apache.pdfbox</groupId><artifactId>pdfbox</artifactId><version>3.0.8</version></dependency>
    <dependency><groupId>org.jspecify</groupId><artifactId>jspecify</artifactId><version>1.0.0</version></dependency>
    <!-- ChartFX logs through SLF4J, which complains on standard error without a binding. -->
    <dependency><groupId>org.slf4j</groupId><artifactId>slf4j-nop</artifactId><version>2.0.17</version><scope>runtime</scope><optional>true</optional></dependency>

    <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><version>5.14.5</version><scope>test</scope></dependency>
    <dependency><groupId>org.assertj</groupId><artifactId>assertj-core</artifactId><version>3.27.6</version><scope>test</scope></dependency>
    <dependency><groupId>net.jqwik</groupId><artifactId>jqwik</artifactId><version>1.9.3</version><scope>test</scope></dependency>
    <dependency><groupId>com.tngtech.archunit</groupId><artifactId>archunit</artifactId><version>1.5.0</version><scope>test</scope></dependency>
    <dependency><groupId>org.testfx</groupId><artifactId>testfx-junit5</artifactId><version>4.0.18</version><scope>test</scope></dependency>
    <dependency><groupId>org.testfx</groupId><artifactId>openjfx-monocle</artifactId><version>17.0.10</version><scope>test</scope></dependency>
    <dependency><groupId>org.hipparchus</groupId><artifactId>hipparchus-ode</artifactId><version>${hipparchus.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.openjdk.jmh</groupId><artifactId>jmh-core</artifactId><version>${jmh.version}</version><scope>test</scope></dependency>
  </dependencies>

  <build>
    <directory>${build.folder}</directory>
    <resources>
      <resource><directory>resources</directory></resource>
    </resources>
    <pluginManagement>
      <plugins>
        <plugin><artifactId>maven-antrun-plugin</artifactId><version>3.1.0</version></plugin>
      </plugins>
    </pluginManagement>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.2</version>
        <configuration>
          <archive><manifest><addDefaultImplementationEntries>true</addDefaultImplementationEntries></manifest></archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
        <!-- Plain javac, so that any JDK builds the program. The profile "checks" has the strict options. -->
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <proc>none</proc>
              <!-- Concatenation without invokedynamic starts faster. -->
              <compilerArgs><arg>-XDstringConcat=inline</arg></compilerArgs>
            </configuration>
          </execution>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <annotationProcessorPaths>
                <path><groupId>org.openjdk.jmh</groupId><artifactId>jmh-generator-annprocess</artifactId><version>${jmh.version}</version></path>
              </annotationProcessorPaths>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
        <configuration>
          <!-- One process waits for the window while the other computes. The window's long classes, in "ui", go first. -->
          <forkCount>2</forkCount>
          <runOrder>reversealphabetical</runOrder>
          <!-- The product's own options. With Java's defaults, its optimising compiler takes a third of a window test's processor time. -->
          <argLine>-XX:+IgnoreUnrecognizedVMOptions -XX:Flags=src/packaging/vesilink.flags -Xms512m</argLine>
          <systemPropertyVariables>
            <java.awt.headless>true</java.awt.headless>
            <testfx.robot>glass</testfx.robot>
            <testfx.headless>true</testfx.headless>
            <prism.order>sw</prism.order>
            <headless.geometry>1920x1080-32</headless.geometry>
          </systemPropertyVariables>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <version>3.6.1</version>
        <executions>
          <execution>
            <id>runnable-jar</id>
            <phase>package</phase>
            <goals><goal>shade</goal></goals>
            <configuration>
              <!-- The runnable jar stands beside the artifact, which stays thin. Unlike outputFile, finalName renames a finished
                   file, so an open window keeps the jar that it started with. -->
              <finalName>vesilink</finalName>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>**/module-info.class</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/*.SF</exclude>
                    <exclude>META-INF/*.RSA</exclude>
                    <exclude>META-INF/DEPENDENCIES</exclude>
                    <exclude>META-INF/substrate/**</exclude>
                    <exclude>META-INF/native-image/**</exclude>
                    <!-- Fonts, themes and a table of Sobol numbers that nothing here loads. -->
                    <exclude>com/formdev/flatlaf/fonts/inter/Inter-Light*.otf</exclude>
                    <exclude>com/formdev/flatlaf/fonts/inter/Inter-SemiBold*.otf</exclude>
                    <exclude>atlantafx/base/theme/cupertino-*</exclude>
                    <exclude>atlantafx/base/theme/dracula.*</exclude>
                    <exclude>atlantafx/base/theme/nord-*</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ApacheNoticeResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer"><resource>META-INF/LICENSE</resource></transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer"><resource>META-INF/LICENSE.txt</resource></transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>org.vesilink.Main</mainClass>
                  <manifestEntries>
                    <Implementation-Version>${project.version}</Implementation-Version>
                    <Enable-Native-Access>ALL-UNNAMED</Enable-Native-Access>
                    <JavaFX-Platforms>win ${javafx.linux} ${javafx.mac}</JavaFX-Platforms>
                  </manifestEntries>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- Its place here, after shade and before exec, is the order in which the app's steps run. -->
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.5.1</version>
        <configuration>
          <executable>${java.home}/bin/java</executable>
        </configuration>
        <executions>
          <execution>
            <id>default-cli</id>
            <configuration><commandlineArgs>--enable-native-access=ALL-UNNAMED -classpath %classpath org.vesilink.Main</commandlineArgs></configuration>
          </execution>
          <execution>
            <!-- The tests use the libraries' own jars. This run shows that the runnable jar lacks no resource that a batch needs. -->
            <id>try-runnable-jar</id>
            <phase>verify</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <commandlineArgs>-jar "${project.build.directory}/vesilink.jar" simulate --set radiusSpread=0.2 --set bits=10</commandlineArgs>
              <outputFile>${project.build.directory}/runnable-jar.log</outputFile>
            </configuration>
          </execution>
          <execution>
            <id>benchmarks</id>
            <configuration>
              <classpathScope>test</classpathScope>
              <commandlineArgs>-classpath %classpath org.vesilink.bench.BenchmarkReport</commandlineArgs>
            </configuration>
          </execution>
          <execution>
            <id>ratios</id>
            <configuration>
              <classpathScope>test</classpathScope>
              <commandlineArgs>-XX:Flags=src/packaging/vesilink.flags -classpath %classpath "-Dagainst=${against}" org.vesilink.bench.StudyRatios</commandlineArgs>
            </configuration>
          </execution>
          <execution>
            <id>batch-accuracy</id>
            <configuration>
              <classpathScope>test</classpathScope>
              <commandlineArgs>-classpath %classpath org.vesilink.bench.BatchAccuracy</commandlineArgs>
            </configuration>
          </execution>
          <execution>
            <id>batch</id>
            <configuration>
              <classpathScope>test</classpathScope>
              <commandlineArgs>-XX:Flags=src/packaging/vesilink.flags -Xmx512m -classpath %classpath org.vesilink.bench.BatchRatios</commandlineArgs>
            </configuration>
          </execution>
          <execution>
            <id>coded</id>
            <configuration>
              <classpathScope>test</classpathScope>
              <commandlineArgs>-XX:Flags=src/packaging/vesilink.flags -classpath %classpath org.vesilink.bench.CodedPointRatios</commandlineArgs>
            </configuration>
          </execution>
          <execution>
            <id>fits</id>
            <configuration>
              <classpathScope>test</classpathScope>
              <commandlineArgs>-XX:Flags=src/packaging/vesilink.flags -classpath %classpath org.vesilink.bench.FitRatio</commandlineArgs>
            </configuration>
          </execution>
          <execution>
            <!-- A class-data archive for exec:exec@latency, like the one that the script makes for itself. -->
            <id>archive</id>
            <configuration>
              <commandlineArgs>-Xshare:dump -Xlog:disable -XX:SharedClassListFile=src/packaging/classes.lst -XX:SharedArchiveFile=target/vesilink.jsa -classpath target/vesilink.jar</commandlineArgs>
            </configuration>
          </execution>
          <execution>
            <id>latency</id>
            <configuration>
              <commandlineArgs>-XX:Flags=src/packaging/vesilink.flags -XX:SharedArchiveFile=target/vesilink.jsa -Dsize=${size} -Dprism.order=sw -classpath target/vesilink.jar${path.separator}target/test-classes org.vesilink.bench.WindowHarness</commandlineArgs>
              <environmentVariables><XDG_CONFIG_HOME>${project.build.directory}/harness-settings</XDG_CONFIG_HOME></environmentVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <!-- Ant's exec, unlike Maven's, can go on where there is no Python. -->
            <id>check-python</id>
            <phase>verify</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <condition property="required" value="true" else="false"><isset property="vesilink.requireChecks"/></condition>
                <exec executable="${python}" failonerror="true" failifexecutionfails="${required}">
                  <arg file="src/python/check.py"/>
                  <arg file="${project.build.directory}/vesilink.jar"/>
                  <arg value="--require=${required}"/>
                  <env key="JAVA_HOME" value="${java.home}"/>
                </exec>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>3.11.0</version>
        <configuration>
          <java>
            <palantirJavaFormat><version>2.103.0</version></palantirJavaFormat>
          </java>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-checkstyle-plugin</artifactId>
        <version>3.6.0</version>
        <dependencies>
          <dependency><groupId>com.puppycrawl.tools</groupId><artifactId>checkstyle</artifactId><version>12.3.1</version></dependency>
        </dependencies>
        <configuration>
          <configLocation>.ci/checkstyle.xml</configLocation>
          <sourceDirectories>src/main/java,src/test/java</sourceDirectories>
          <includeResources>false</includeResources>
          <includeTestResources>false</includeTestResources>
        </configuration>
        <executions>
          <execution><phase>verify</phase><goals><goal>check</goal></goals></execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Error Prone and the formatter use javac's internals, and a new javac has new warnings. So verify runs them only on the JDKs
         that they are known to support. To admit a newer one, change the range here and in the next profile. -->
    <profile>
      <id>checks</id>
      <activation><jdk>[17,26)</jdk></activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <!-- Both executions stop before javac writes classes, so Maven never finds them up to date and skips them.
                 Their goal is testCompile because compile would replace the project's jar with its output folder. -->
            <executions>
              <execution>
                <id>check-source</id>
                <phase>verify</phase>
                <goals><goal>testCompile</goal></goals>
                <configuration>
                  <skip>false</skip>
                  <compileSourceRoots><root>${project.build.sourceDirectory}</root></compileSourceRoots>
                  <outputDirectory>${project.build.directory}/checks</outputDirectory>
                  <annotationProcessorPaths>
                    <path><groupId>com.google.errorprone</groupId><artifactId>error_prone_core</artifactId><version>${errorprone.version}</version></path>
                    <path><groupId>com.uber.nullaway</groupId><artifactId>nullaway</artifactId><version>0.14.4</version></path>
                  </annotationProcessorPaths>
                  <compilerArgs>
                    <arg>-Xlint:rawtypes,unchecked,deprecation</arg>
                    <arg>-Werror</arg>
                    <arg>-XDcompilePolicy=simple</arg>
                    <arg>--should-stop=ifError=FLOW</arg>
                    <arg>--should-stop=ifNoError=FLOW</arg>
                    <arg>${errorprone} -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=org.vesilink</arg>
                  </compilerArgs>
                </configuration>
              </execution>
              <execution>
                <id>check-tests</id>
                <phase>verify</phase>
                <goals><goal>testCompile</goal></goals>
                <configuration>
                  <compileSourceRoots><root>${project.build.testSourceDirectory}</root></compileSourceRoots>
                  <outputDirectory>${project.build.directory}/checks</outputDirectory>
                  <annotationProcessorPaths>
                    <path><groupId>com.google.errorprone</groupId><artifactId>error_prone_core</artifactId><version>${errorprone.version}</version></path>
                  </annotationProcessorPaths>
                  <compilerArgs>
                    <arg>-Xlint:rawtypes,unchecked</arg>
                    <arg>-Werror</arg>
                    <arg>-XDcompilePolicy=simple</arg>
                    <arg>--should-stop=ifError=FLOW</arg>
                    <arg>--should-stop=ifNoError=FLOW</arg>
                    <arg>${errorprone}</arg>
                  </compilerArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <executions>
              <execution><phase>verify</phase><goals><goal>check</goal></goals></execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <id>checks-unsupported</id>
      <activation><jdk>[26,)</jdk></activation>
      <properties>
        <checks.message>Error Prone, NullAway, -Werror and Spotless were not run: they need a JDK from 17 to 25, and this is ${java.version}.</checks.message>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <executions>
              <execution>
                <id>report-missing-checks</id>
                <phase>verify</phase>
                <goals><goal>run</goal></goals>
                <configuration>
                  <target>
                    <fail if="vesilink.requireChecks" message="${checks.message}"/>
                    <!-- Maven's -q would hide a warning. -->
                    <echo level="error" message="${checks.message}"/>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <id>windows</id>
      <activation><os><family>windows</family></os></activation>
      <properties>
        <app.icon>src/packaging/vesilink.ico</app.icon>
        <python>py</python>
        <!-- A Windows program has either a console or none, so the commands get a launcher of their own. -->
        <app.launchers>--add-launcher vesilink-cli=src/packaging/console.properties</app.launchers>
      </properties>
    </profile>
    <profile>
      <id>mac</id>
      <activation><os><family>mac</family></os></activation>
      <properties><app.icon>src/packaging/vesilink.icns</app.icon></properties>
    </profile>
    <profile>
      <id>mac-intel</id>
      <activation><os><family>mac</family><arch>x86_64</arch></os></activation>
      <properties><javafx.mac>mac</javafx.mac></properties>
    </profile>
    <profile>
      <id>linux-arm</id>
      <activation><os><name>linux</name><arch>aarch64</arch></os></activation>
      <properties><javafx.linux>linux-aarch64</javafx.linux></properties>
    </profile>
    <!-- ./mvnw -Dinstaller -DskipTests package: a self-contained app in target/app and, on Debian, a .deb beside it. -->
    <profile>
      <id>app</id>
      <activation><property><name>installer</name></property></activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-clean-plugin</artifactId>
            <version>3.5.0</version>
            <executions>
              <execution>
                <!-- jpackage refuses to write over an earlier app. -->
                <id>remove-earlier-app</id>
                <phase>prepare-package</phase>
                <goals><goal>clean</goal></goals>
                <configuration>
                  <excludeDefaultDirectories>true</excludeDefaultDirectories>
                  <filesets><fileset><directory>target/app</directory></fileset></filesets>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-resources-plugin</artifactId>
            <executions>
              <execution>
                <id>app-content</id>
                <phase>package</phase>
                <goals><goal>copy-resources</goal></goals>
                <configuration>
                  <outputDirectory>target/app-content</outputDirectory>
                  <resources>
                    <resource><directory>target</directory><includes><include>vesilink.jar</include></includes></resource>
                    <resource><directory>src/packaging</directory><includes><include>vesilink.flags</include><include>classes.lst</include></includes></resource>
                    <resource><directory>src/packaging/debian</directory><includes><include>vesilink</include></includes></resource>
                    <resource><directory>docs</directory><includes><include>licences.md</include></includes></resource>
                  </resources>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>app-image</id>
                <phase>package</phase>
                <goals><goal>exec</goal></goals>
                <configuration>
                  <executable>${java.home}/bin/jpackage</executable>
                  <commandlineArgs>--type app-image ${jpackage.options} ${app.launchers}</commandlineArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <id>deb</id>
      <activation>
        <property><name>installer</name></property>
        <file><exists>/etc/debian_version</exists></file>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>deb</id>
                <phase>package</phase>
                <goals><goal>exec</goal></goals>
                <configuration>
                  <executable>${java.home}/bin/jpackage</executable>
                  <!-- JavaFX's native libraries lie inside the jar, where jpackage does not see what they need. -->
                  <commandlineArgs>--type deb ${jpackage.options} --jlink-options "--strip-debug --no-man-pages --no-header-files" --resource-dir src/packaging/debian --linux-shortcut --linux-menu-group Science --linux-app-category science --linux-package-deps "libgtk-3-0 | libgtk-3-0t64, libxtst6, fontconfig"</commandlineArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <executions>
              <execution>
                <!-- An archive fits one runtime and one path, so the app makes its own, as the .deb does when it is installed.
                     It only shortens the start. Ant's exec, unlike Maven's, goes on after any failure or a timeout. -->
                <id>app-archive</id>
                <phase>package</phase>
                <goals><goal>run</goal></goals>
                <configuration>
                  <target>
                    <exec executable="${project.build.directory}/app/VesiLink/bin/VesiLink" dir="${project.basedir}" timeout="120000"
                          failonerror="false" failifexecutionfails="false" output="${project.build.directory}/archive.log">
                      <env key="JAVA_TOOL_OPTIONS" value="-Xshare:dump -XX:SharedClassListFile=src/packaging/classes.lst"/>
                    </exec>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- ./mvnw -Pmutation test-compile: PIT's report, in target/pit-reports. -->
    <profile>
      <id>mutation</id>
      <properties>
        <targetClasses>org.vesilink.detection.*,org.vesilink.coding.*,org.vesilink.design.*,org.vesilink.fitting.*,org.vesilink.figure.edit.*,org.vesilink.io.data.*</targetClasses>
        <!-- Only the tests of the mutated packages run: the window's are too slow to repeat for each mutant. -->
        <targetTests>${targetClasses}</targetTests>
      </properties>
      <dependencies>
        <dependency><groupId>org.junit.platform</groupId><artifactId>junit-platform-launcher</artifactId><version>1.14.5</version><scope>test</scope></dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.22.1</version>
            <dependencies>
              <dependency><groupId>org.pitest</groupId><artifactId>pitest-junit5-plugin</artifactId><version>1.2.3</version></dependency>
            </dependencies>
            <executions>
              <execution><phase>test-compile</phase><goals><goal>mutationCoverage</goal></goals></execution>
            </executions>
            <configuration>
              <jvmArgs><arg>-Xmx1g</arg><arg>-XX:+IgnoreUnrecognizedVMOptions</arg><arg>-XX:Flags=src/packaging/vesilink.flags</arg></jvmArgs>
              <parseSurefireArgLine>false</parseSurefireArgLine>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
