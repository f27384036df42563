package org.graphmine.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.graphmine.api.Result;
import org.graphmine.testing.TestGraph;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;

/** The command on a cluster that requires Kerberos, and has two NameNodes. */
@Tag(MiniCluster.TAG)
@ResourceLock(MiniCluster.LOCK)
class KerberosIT {
  private static final TestGraph GRAPH = TestGraph.menagerie();

  @TempDir static Path folder;
  private static MiniCluster cluster;

  @BeforeAll
  static void start() throws IOException {
    GRAPH.writeTo(folder.resolve("edges.txt"));
    cluster = MiniCluster.start("--kerberos");
  }

  @AfterAll
  static void stop() throws IOException {
    cluster.close();
  }

  private static Graphmine withTicket(Path cache) {
    return Graphmine.in(folder)
        .with(
            "KRB5CCNAME=" + cache,
            "JAVA_TOOL_OPTIONS=-Djava.security.krb5.conf="
                + cluster.conf().resolve("data/krb5.conf"));
  }

  @Test
  void tasksReadFromAnotherNameNodeWithADelegationToken() throws IOException {
    Path ticket = cluster.conf().resolve("data/ticket");
    String input = cluster.settings().get("local-cluster.second.fs") + "/user/analyst/edges.txt";
    cluster.shell(folder, "KRB5CCNAME=" + ticket + " hadoop fs -put edges.txt " + input);
    // With Kerberos, a client would ask this service for a token too. None runs here.
    Path yarn = cluster.conf().resolve("yarn-site.xml");
    Files.writeString(
        yarn,
        Files.readString(yarn)
            .replace(
                "</configuration>",
                "<property><name>yarn.timeline-service.enabled</name><value>true</value></property>"
                    + "</configuration>"));

    withTicket(ticket)
        .run("components " + input + " -o out" + cluster.options(2))
        .assertSucceeded();

    assertThat(Result.open(folder.resolve("out")).texts("component"))
        .isEqualTo(GRAPH.componentLabels());
  }

  @Test
  void aUserWithoutATicketIsToldToLogIn() throws IOException {
    assertThat(
            withTicket(folder.resolve("no-ticket"))
                .run("degrees edges.txt -o refused" + cluster.options(1))
                .assertFailedWith(1))
        .contains("refused access", "kinit");
  }
}
