using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using Kuzure.Server;

namespace Kuzure.Tests.Server;

/// <summary>A real server on a free port of loopback, and a client for it.</summary>
public sealed class RunningServer : IAsyncLifetime
{
    internal WebServer Server { get; private set; } = null!;

    public HttpClient Client { get; private set; } = null!;

    public async Task InitializeAsync()
    {
        Server = await WebServer.StartAsync(Analyzer.Default, new IPEndPoint(IPAddress.Loopback, 0), Console.Error);
        Client = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new Uri(Server.Address) };
    }

    public async Task DisposeAsync()
    {
        Client.Dispose();
        await Server.DisposeAsync();
    }

    public Task<HttpResponseMessage> SendAsync(string path, string body) =>
        Client.PostAsync(path, new StringContent(body, Encoding.UTF8, "application/json"));

    /// <summary>The answer to a request that must succeed.</summary>
    public async Task<JsonNode> PostAsync(string path, string body)
    {
        using var response = await SendAsync(path, body);
        string answer = await response.Content.ReadAsStringAsync();
        Assert.True(response.IsSuccessStatusCode, answer);
        Assert.Equal("application/json", response.Content.Headers.ContentType?.MediaType);
        return JsonNode.Parse(answer)!;
    }
}
