// The quickstart, through a client that NSwag generates from the contract. See docs/client.md.
using System;
using System.Collections.Generic;
using System.Linq;
using System.Net.Http;
using System.Threading.Tasks;
using Handset;

static class Quickstart
{
    static void Main(string[] args)
    {
        var url = args.Length > 0 ? args[0] : "http://127.0.0.1:6060";
        Run(new HandsetClient(new HttpClient()) { BaseUrl = url }).GetAwaiter().GetResult();
    }

    static async Task Run(HandsetClient api)
    {
        // A phone whose time stands still until you move it.
        var clock = new ClockSettings
        {
            Mode = ClockSettingsMode.Manual,
            Now = DateTimeOffset.Parse("2027-01-04T09:00:00Z"),
        };
        var phone = (await api.CreateDeviceAsync(new NewDevice { Clock = clock })).Id;

        // A daily meeting, and the times at which it happens.
        await api.CreateEntryAsync(phone, "C:Calendar", new NewEntry
        {
            Type = NewEntryType.Meeting,
            Summary = "Stand-up",
            StartTime = "2027-01-04T10:00",
            EndTime = "2027-01-04T10:15",
            RepeatRule = new NewRepeatRuleOrNull { Type = 1 },
        });
        var instances = await api.ListInstancesAsync(phone, "C:Calendar", "2027-01-04", "2027-01-06");
        foreach (var instance in instances.Items)
        {
            Console.WriteLine($"{instance.Summary} at {instance.InstanceStartTime:u}");
        }

        // A destination with one way to connect.
        var office = await api.CreateDestinationAsync(phone, new NewDestination { Name = "Office" });
        var method = await api.CreateMethodAsync(phone, new NewMethod
        {
            BearerType = NewMethodBearerType.Wlan,
            DestinationId = office.Id,
            Attributes = new Dictionary<string, object> { ["ssid"] = "Handset" },
        });
        office = await api.GetDestinationAsync(phone, office.Id);
        Console.WriteLine($"{office.Name} has method {office.Methods.Single().Id}, on {method.Attributes.Ssid}");

        // A location server. It goes last in the list, so the built-in one still answers.
        var host = await api.CreateSlpHostAsync(phone, new NewSlpHost { Address = "slp.example.net" });
        Console.WriteLine($"{host.Address} has priority {host.Priority}");

        // Ask where the phone is, over SUPL 2.0.
        var request = new OpenSuplSessionRequest { Service = OpenSuplSessionRequestService._2_0 };
        var session = await api.OpenSuplSessionAsync(phone, request);
        await api.RunSuplSessionAsync(phone, session.Id, wait: 10, body: new RunRequest());
        var position = await api.GetSuplPositionAsync(phone, session.Id);
        Console.WriteLine(FormattableString.Invariant($"The phone is at {position.Latitude:F2}, {position.Longitude:F2}"));

        var events = await api.ListEventsAsync(phone, channels: "calendar,slp,supl");
        Console.WriteLine($"Events: {string.Join(", ", events.Items.Select(item => item.Type))}");

        await api.DeleteDeviceAsync(phone);
        try
        {
            await api.GetDeviceAsync(phone);
        }
        catch (ApiException<Problem> refusal)
        {
            Console.WriteLine($"Once deleted: {refusal.StatusCode} {refusal.Result.Code}");
        }
    }
}
