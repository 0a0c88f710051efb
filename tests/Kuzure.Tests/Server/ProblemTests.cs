using System.Net;
using System.Text.Json.Nodes;
using Kuzure.Server;

namespace Kuzure.Tests.Server;

public class ProblemTests(RunningServer server) : IClassFixture<RunningServer>
{
    [Theory]
    [InlineData("", "not valid JSON")]
    [InlineData("text=猫", "not valid JSON")]
    [InlineData("{\n\"text\": \"猫\"", "line 2")]
    [InlineData("""{"text": "猫"} {"text": "犬"}""", "not valid JSON")]
    [InlineData("null", "must be a JSON object")]
    [InlineData("""["猫"]""", "must be a JSON object")]
    [InlineData("{}", "\"text\" is missing")]
    [InlineData("""{"text": null}""", "\"text\" is missing")]
    [InlineData("""{"text": 1}""", "\"text\" must be a string")]
    [InlineData("""{"text": ["猫"]}""", "a batch goes in \"texts\"")]
    [InlineData("""{"text": "\ud800"}""", "not valid Unicode")]
    [InlineData("""{"text": "猫", "texts": ["犬"]}""", "not both")]
    [InlineData("""{"texts": ["猫", null]}""", "\"texts\" must be an array of strings")]
    [InlineData("""{"text": "猫", "names": "さくら"}""", "\"names\" must be an array of strings")]
    [InlineData("""{"text": "猫", "level": "1"}""", "none, spelling or standard")]
    [InlineData("""{"text": "猫", "method": "best"}""", "must be joint, crf, both")]
    [InlineData("""{"text": "猫", "words": ["犬", ",名詞"]}""", "In \"words\", line 2: ")]
    public async Task A_bad_request_gets_400_and_the_cause(string body, string cause) =>
        await AssertProblem(await server.SendAsync("/v1/analyze", body), HttpStatusCode.BadRequest, cause);

    [Fact]
    public async Task A_body_in_Shift_JIS_gets_400()
    {
        using var body = new ByteArrayContent([.. "{\"text\":\""u8, 0x94, 0x4C, .. "\"}"u8]);
        await AssertProblem(await server.Client.PostAsync("/v1/analyze", body), HttpStatusCode.BadRequest, "UTF-8");
    }

    [Theory]
    [InlineData(RequestBody.MaxBytes + 1, false)]
    [InlineData(RequestBody.MaxBytes + 1, true)]
    [InlineData(16 * RequestBody.MaxBytes, false)]
    [InlineData(16 * RequestBody.MaxBytes, true)]
    public async Task A_body_past_the_limit_gets_413_and_the_server_goes_on(int bytes, bool chunked)
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, "/v1/analyze");
        request.Content = new ByteArrayContent(new byte[bytes]);
        request.Headers.TransferEncodingChunked = chunked;
        var response = await server.Client.SendAsync(request);
        await AssertProblem(response, HttpStatusCode.RequestEntityTooLarge, "1048576 bytes");
        Assert.Equal("猫", (string?)(await server.PostAsync("/v1/analyze", """{"text": "猫"}"""))["normalized"]);
    }

    [Fact]
    public async Task A_lattice_is_refused_for_more_than_a_sentence()
    {
        var longText = await server.SendAsync("/v1/lattice", $$"""{"text": "{{new string('猫', 501)}}"}""");
        await AssertProblem(longText, HttpStatusCode.BadRequest, "500 characters");
        var batch = await server.SendAsync("/v1/lattice", """{"texts": ["猫"]}""");
        await AssertProblem(batch, HttpStatusCode.BadRequest, "batch");
    }

    [Fact]
    public async Task An_unknown_path_gets_404() =>
        await AssertProblem(await server.Client.GetAsync("/v1/analyse"), HttpStatusCode.NotFound, "/openapi.json");

    [Theory]
    [InlineData("GET", "/v1/analyze", "POST")]
    [InlineData("POST", "/healthz", "GET, HEAD")]
    public async Task A_wrong_method_gets_405_and_the_right_ones(string method, string path, string allowed)
    {
        var response = await server.Client.SendAsync(new HttpRequestMessage(new HttpMethod(method), path));
        Assert.Equal(allowed, string.Join(", ", response.Content.Headers.Allow));
        await AssertProblem(response, HttpStatusCode.MethodNotAllowed, allowed);
    }

    private static async Task AssertProblem(HttpResponseMessage response, HttpStatusCode status, string cause)
    {
        Assert.Equal(status, response.StatusCode);
        Assert.Equal("application/problem+json", response.Content.Headers.ContentType?.MediaType);
        var problem = JsonNode.Parse(await response.Content.ReadAsStringAsync())!;
        Assert.Equal((int)status, (int)problem["status"]!);
        Assert.Contains(cause, (string?)problem["detail"], StringComparison.Ordinal);
    }
}
