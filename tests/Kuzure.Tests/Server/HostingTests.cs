using System.Net;
using System.Net.Sockets;
using System.Text;
using Kuzure.Server;
using Kuzure.Tests.Cli;

namespace Kuzure.Tests.Server;

public class HostingTests(RunningServer server) : IClassFixture<RunningServer>
{
    [Fact]
    public async Task The_health_check_answers() =>
        Assert.Equal("""{"status":"ok"}""", await server.Client.GetStringAsync("/healthz"));

    [Theory]
    [InlineData("GET", "/", "text/html")]
    [InlineData("HEAD", "/?lang=ja", "text/html")]
    [InlineData("GET", "/main.js", "text/javascript")]
    [InlineData("GET", "/style.css", "text/css")]
    [InlineData("GET", "/icon.svg", "image/svg+xml")]
    public async Task The_page_is_served_under_a_policy_that_allows_only_its_own_files(
        string method, string path, string type)
    {
        using var response = await server.Client.SendAsync(new HttpRequestMessage(new HttpMethod(method), path));
        Assert.Equal((HttpStatusCode.OK, type), (response.StatusCode, response.Content.Headers.ContentType?.MediaType));
        string policy = response.Headers.GetValues("Content-Security-Policy").Single();
        Assert.StartsWith("default-src 'none'; script-src 'self';", policy, StringComparison.Ordinal);
    }

    [Fact]
    public void The_command_binds_to_loopback_and_reports_a_port_in_use()
    {
        int taken = server.Client.BaseAddress!.Port;
        CliRun.Of("serve", "--port", $"{taken}").AssertFailed(1, $"cannot listen on 127.0.0.1:{taken}: ");
    }

    [Theory]
    [InlineData("--port", "65536", "from 0 to 65535")]
    [InlineData("--port", "http", "from 0 to 65535")]
    [InlineData("--host", "my computer", "an IP address")]
    public void A_bad_address_is_bad_usage(string option, string value, string allowed) =>
        CliRun.Of("serve", option, value).AssertFailed(2, allowed);

    [Fact]
    public async Task A_request_under_way_is_answered_before_the_server_stops()
    {
        var anyPort = new IPEndPoint(IPAddress.Loopback, 0);
        var stopping = await WebServer.StartAsync(Analyzer.Default, anyPort, TextWriter.Null);
        using var client = new TcpClient();
        await client.ConnectAsync(IPAddress.Loopback, new Uri(stopping.Address).Port);
        using var reader = new StreamReader(client.GetStream());
        byte[] body = Encoding.UTF8.GetBytes("""{"text": "猫"}""");
        string head = "POST /v1/analyze HTTP/1.1\r\nHost: localhost\r\nExpect: 100-continue\r\n"
            + $"Content-Length: {body.Length}\r\n\r\n";
        await client.Client.SendAsync(Encoding.UTF8.GetBytes(head));
        Assert.Equal("HTTP/1.1 100 Continue", await reader.ReadLineAsync());

        var stopped = stopping.DisposeAsync();
        await client.Client.SendAsync(body);
        Assert.Contains("\"normalized\":\"猫\"", await reader.ReadToEndAsync(), StringComparison.Ordinal);
        await stopped;
    }
}
