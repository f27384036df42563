package org.graphmine.engine.security;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelDuplexHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelPromise;
import io.netty.channel.PendingWriteQueue;
import io.netty.util.ReferenceCountUtil;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.nio.channels.ClosedChannelException;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.concurrent.TimeUnit;

/**
 * The first handler of a connection between tasks. The server sends a random challenge, and the
 * client answers with its signature. Until then, Giraph sees none of the connection's bytes.
 */
// A failed write reaches its promise or the pipeline, and nothing waits for a close.
@SuppressWarnings("FutureReturnValueIgnored")
abstract class Handshake extends ChannelDuplexHandler {
  static final int TIMEOUT_SECONDS = 60;

  private final RunSecret secret;
  private final byte[] received = new byte[RunSecret.BYTES];
  private int receivedCount;
  private boolean complete;

  private Handshake(RunSecret secret) {
    this.secret = secret;
  }

  /** Handles the peer's challenge or answer, and returns whether the connection may be used. */
  abstract boolean accept(ChannelHandlerContext context, byte[] message);

  final boolean isComplete() {
    return complete;
  }

  /** The port is signed too, so that an answer given to one server opens no other. */
  final byte[] answerTo(byte[] challenge, SocketAddress server) {
    int port = ((InetSocketAddress) server).getPort();
    return secret.sign("port " + port + " " + HexFormat.of().formatHex(challenge));
  }

  @Override
  public final void channelRead(ChannelHandlerContext context, Object message) {
    ByteBuf bytes = (ByteBuf) message;
    if (receivedCount < received.length) {
      int count = Math.min(bytes.readableBytes(), received.length - receivedCount);
      bytes.readBytes(received, receivedCount, count);
      receivedCount += count;
      complete = receivedCount == received.length && accept(context, received);
      context.flush();
    }
    if (complete && bytes.isReadable()) {
      context.fireChannelRead(bytes);
    } else {
      bytes.release();
    }
  }

  /** The accepting end, which drops a connection whose answer is wrong or late. */
  static final class Server extends Handshake {
    private final byte[] challenge = RunSecret.randomBytes();

    Server(RunSecret secret) {
      super(secret);
    }

    @Override
    public void channelActive(ChannelHandlerContext context) {
      context.writeAndFlush(Unpooled.wrappedBuffer(challenge), context.voidPromise());

      context
          .executor()
          .schedule(() -> dropIfIncomplete(context), TIMEOUT_SECONDS, TimeUnit.SECONDS);
      context.fireChannelActive();
    }

    private void dropIfIncomplete(ChannelHandlerContext context) {
      if (!isComplete()) {
        drop(context);
      }
    }

    @Override
    boolean accept(ChannelHandlerContext context, byte[] answer) {
      boolean right =
          MessageDigest.isEqual(answer, answerTo(challenge, context.channel().localAddress()));
      if (!right) {
        drop(context);
      }
      return right;
    }

    /**
     * Giraph would end the task. It means to survive a reset, after which the peer reconnects and
     * sends again, but it looks for a message that Java no longer gives.
     */
    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable fault) {
      if (!isComplete() || fault instanceof IOException) {
        drop(context);
      } else {
        context.fireExceptionCaught(fault);
      }
    }

    private static void drop(ChannelHandlerContext context) {
      context.close();
    }
  }

  /** The connecting end, which holds Giraph's requests back until it has answered. */
  static final class Client extends Handshake {
    private final PendingWriteQueue held;

    Client(RunSecret secret, Channel channel) {
      super(secret);
      this.held = new PendingWriteQueue(channel);
    }

    @Override
    public void write(ChannelHandlerContext context, Object request, ChannelPromise promise) {
      // On a closed channel the write fails, which tells Giraph to send the request again.
      if (isComplete() || !context.channel().isOpen()) {
        context.write(request, promise);
      } else {
        held.add(request, promise);
      }
    }

    @Override
    boolean accept(ChannelHandlerContext context, byte[] challenge) {
      byte[] answer = answerTo(challenge, context.channel().remoteAddress());
      context.write(Unpooled.wrappedBuffer(answer), context.voidPromise());
      while (!held.isEmpty()) {
        // Removing a request releases it.
        Object request = ReferenceCountUtil.retain(held.current());
        context.write(request, held.remove());
      }
      return true;
    }

    @Override
    public void channelInactive(ChannelHandlerContext context) {
      held.removeAndFailAll(new ClosedChannelException());
      context.fireChannelInactive();
    }
  }
}
