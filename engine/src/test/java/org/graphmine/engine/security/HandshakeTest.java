package org.graphmine.engine.security;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelHandler;
import io.netty.channel.embedded.EmbeddedChannel;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.net.SocketException;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HandshakeTest {
  private static final int PORT = 30_000;

  private final RunSecret secret = RunSecret.create();
  private final EmbeddedChannel server = channel(PORT, new Handshake.Server(secret));

  @ParameterizedTest
  @ValueSource(ints = {1, 5, 32, 1000})
  void requestsArriveInOrderHoweverTheBytesAreCut(int bytesPerRead) {
    EmbeddedChannel client = client(PORT, secret);
    client.writeAndFlush(text("first "));
    client.writeAndFlush(text("second "));
    assertThat(client.outboundMessages()).isEmpty();

    carry(server, client, bytesPerRead);
    client.writeAndFlush(text("third"));
    carry(client, server, bytesPerRead);

    assertThat(received(server)).isEqualTo("first second third");
    assertThat(received(client)).isEmpty();
  }

  @Test
  void anotherRunsSecretIsDropped() {
    connect(client(PORT, RunSecret.create()), server);

    assertDropped();
  }

  @Test
  void anAnswerForAnotherPortIsDropped() {
    connect(client(PORT + 1, secret), server);

    assertDropped();
  }

  @Test
  void anAnswerToAnEarlierChallengeIsDropped() {
    connect(client(PORT, secret), channel(PORT, new Handshake.Server(secret)), server);

    assertDropped();
  }

  @Test
  void silenceIsDroppedUnlessTheAnswerWasRight() {
    EmbeddedChannel answered = channel(PORT, new Handshake.Server(secret));
    connect(client(PORT, secret), answered);

    for (EmbeddedChannel channel : new EmbeddedChannel[] {server, answered}) {
      channel.advanceTimeBy(Handshake.TIMEOUT_SECONDS + 1, TimeUnit.SECONDS);
      channel.runScheduledPendingTasks();
    }

    assertDropped();
    assertThat(answered.isOpen()).isTrue();
  }

  @Test
  void aResetEndsOnlyTheConnectionButOtherFaultsReachGiraph() {
    connect(client(PORT, secret), server);

    server.pipeline().fireExceptionCaught(new IllegalStateException("a bug"));
    assertThatThrownBy(server::checkException).hasMessage("a bug");

    server.pipeline().fireExceptionCaught(new SocketException("Connection reset"));
    server.checkException();
    assertThat(server.isOpen()).isFalse();
  }

  @Test
  void heldRequestsFailWithTheirConnection() {
    EmbeddedChannel client = client(PORT, secret);
    ChannelFuture written = client.writeAndFlush(text("request"));

    client.close();

    assertThat(written.cause()).isNotNull();
  }

  private void assertDropped() {
    assertThat(server.isOpen()).isFalse();
    assertThat(received(server)).isEmpty();
  }

  private static void connect(EmbeddedChannel client, EmbeddedChannel server) {
    connect(client, server, server);
  }

  private static void connect(
      EmbeddedChannel client, EmbeddedChannel challenger, EmbeddedChannel receiver) {
    client.writeAndFlush(text("request"));
    carry(challenger, client, 1000);
    carry(client, receiver, 1000);
  }

  private static EmbeddedChannel client(int port, RunSecret secret) {
    EmbeddedChannel client = channel(port);
    client.pipeline().addFirst(new Handshake.Client(secret, client));
    return client;
  }

  private static EmbeddedChannel channel(int port, ChannelHandler... handlers) {
    return new EmbeddedChannel(handlers) {
      @Override
      protected SocketAddress localAddress0() {
        return new InetSocketAddress(InetAddress.getLoopbackAddress(), port);
      }

      @Override
      protected SocketAddress remoteAddress0() {
        return localAddress0();
      }
    };
  }

  private static void carry(EmbeddedChannel from, EmbeddedChannel to, int bytesPerRead) {
    ByteBuf all = Unpooled.buffer();
    while (!from.outboundMessages().isEmpty()) {
      all.writeBytes(from.<ByteBuf>readOutbound());
    }
    while (all.isReadable()) {
      to.writeInbound(all.readRetainedSlice(Math.min(bytesPerRead, all.readableBytes())));
    }
  }

  private static String received(EmbeddedChannel channel) {
    StringBuilder text = new StringBuilder();
    channel.inboundMessages().forEach(bytes -> text.append(((ByteBuf) bytes).toString(UTF_8)));
    return text.toString();
  }

  private static ByteBuf text(String text) {
    return Unpooled.copiedBuffer(text, UTF_8);
  }
}
