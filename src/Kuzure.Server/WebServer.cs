using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Kuzure.Server;

/// <summary>A running server.</summary>
internal sealed class WebServer : IAsyncDisposable
{
    private static readonly TimeSpan ShutdownGrace = TimeSpan.FromSeconds(10);

    private readonly WebApplication _app;

    private WebServer(WebApplication app) => _app = app;

    /// <summary>Where it listens, with the real port: <c>http://127.0.0.1:8080</c>.</summary>
    public string Address => _app.Urls.Single();

    /// <summary>Starts to listen. Port 0 takes any free port.</summary>
    /// <exception cref="KuzureException">The address cannot be bound.</exception>
    public static async Task<WebServer> StartAsync(Analyzer analyzer, IPEndPoint endPoint, TextWriter log)
    {
        // The empty builder has no loggers, which could record users' text, and reads no settings that could move the
        // address.
        var options = new WebApplicationOptions { ContentRootPath = AppContext.BaseDirectory };
        var builder = WebApplication.CreateEmptyBuilder(options);
        builder.Services.Configure<HostOptions>(host => host.ShutdownTimeout = ShutdownGrace);
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.AddServerHeader = false;

            // RequestBody has the limit. Kestrel's own would hang up on a client that is still sending, before it
            // reads the 413.
            kestrel.Limits.MaxRequestBodySize = null;
            kestrel.Listen(endPoint, listener => listener.Protocols = HttpProtocols.Http1);
        });

        var app = builder.Build();
        app.Run(new Router(new Api(analyzer), log).HandleAsync);
        try
        {
            await app.StartAsync();
            return new WebServer(app);
        }
        catch (Exception error) when (error is IOException or SocketException)
        {
            await app.DisposeAsync();
            string cause = error.GetBaseException().Message;
            throw new KuzureException(
                $"cannot listen on {endPoint}: {cause}; choose another --port or --host",
                inner: error);
        }
    }

    /// <summary>Waits for Ctrl+C or SIGTERM, and then for the requests under way.</summary>
    public Task WaitForShutdownAsync() => _app.WaitForShutdownAsync();

    public async ValueTask DisposeAsync()
    {
        await _app.StopAsync();
        await _app.DisposeAsync();
    }
}
